package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.ZERO;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.idiom.AssertStatement;
import dev.bml.verifier.bytecode.idiom.EnumSwitch;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.FieldReads;
import dev.bml.verifier.spec.NewArrays;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The instructions on fields, arrays, types and monitors. */
public final class Accesses {

  private final Program program;
  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final Asserts asserts;
  private final Assignments assignments;
  private final Checks checks;
  private final Escapes escapes;
  private final FieldReads fieldReads;
  private final FrameChecks frameChecks;
  private final Invariants invariants;
  private final NewArrays newArrays;
  private final Operands operands;
  private final Typing typing;

  public Accesses(
      Program program,
      Hierarchy hierarchy,
      Emitter out,
      Heap heap,
      Asserts asserts,
      Assignments assignments,
      Checks checks,
      Escapes escapes,
      FieldReads fieldReads,
      FrameChecks frameChecks,
      Invariants invariants,
      NewArrays newArrays,
      Operands operands,
      Typing typing) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.asserts = asserts;
    this.assignments = assignments;
    this.checks = checks;
    this.escapes = escapes;
    this.fieldReads = fieldReads;
    this.frameChecks = frameChecks;
    this.invariants = invariants;
    this.newArrays = newArrays;
    this.operands = operands;
    this.typing = typing;
  }

  void translate(Step step) {
    int opcode = step.opcode;
    if (step.at instanceof FieldInsnNode access) {
      field(step, hierarchy.field(access.owner, access.name));
    } else if (Instructions.isArrayLoad(opcode) || Instructions.isArrayStore(opcode)) {
      element(step);
    } else if (opcode == Opcodes.NEW) {
      // The object is allocated when its constructor is called, so that no code in between can see
      // it.
      asserts.atNew(step);
      step.push(NULL, Type.ClassType.OBJECT);
    } else if (Instructions.isAllocation(opcode)) {
      newArray(step, Instructions.arrayType(step.at));
    } else if (opcode == Opcodes.ARRAYLENGTH) {
      operands.notNull(step, 0);
      step.push(Symbols.LENGTH.apply(step.operand(0)), Type.Primitive.INT);
    } else if (opcode == Opcodes.INSTANCEOF) {
      step.push(
          Symbols.instanceOf(step.operand(0), Type.ofInternalName(((TypeInsnNode) step.at).desc)),
          Type.Primitive.INT);
    } else if (opcode == Opcodes.CHECKCAST) {
      cast(step, Type.ofInternalName(((TypeInsnNode) step.at).desc));
    } else if (opcode == Opcodes.MONITORENTER) {
      operands.notNull(step, 0);
    } else if (opcode != Opcodes.MONITOREXIT) {
      throw new Unsupported("the instruction with opcode " + opcode);
    }
  }

  private void cast(Step step, Type type) {
    Site site = step.site;
    Term fits = typing.hasType(step.operand(0), type);
    Type.ClassType failure = JavaLang.CLASS_CAST_EXCEPTION;
    if (step.run.code.isErasureCast(step.index)
        && site.handlers().caught().stream().noneMatch(failure::equals)) {
      out.assume(Reason.GENERIC_TYPES, fits);
    } else {
      checks.implicit(
          site,
          fits,
          JavaLang.CLASS_CAST_EXCEPTION,
          () ->
              site.obligation(
                      ProblemKind.CAST,
                      operands.name(step, 0)
                          + " can be something other than "
                          + withArticle(ClassInfo.simpleName(type)))
                  .help(
                      step.run.code.isPlausibleErasure(step.index)
                              && step.run.code.method().owner().specification() == null
                          ? "test with instanceof first; if the source has no cast here, give the class any JML clause, so that its casts can be told from the compiler's"
                          : ""));
    }
  }

  private static String withArticle(String name) {
    return ("AEIO".indexOf(name.charAt(0)) < 0 ? "a " : "an ") + name;
  }

  private void field(Step step, FieldInfo field) {
    Site site = step.site;
    boolean instance = step.opcode == Opcodes.GETFIELD || step.opcode == Opcodes.PUTFIELD;
    if (field.node() == null
        || field.isStatic() == instance
        || !field.type().descriptor().equals(((FieldInsnNode) step.at).desc)) {
      throw new Unsupported(
          "an access to "
              + field.owner().simpleName()
              + "."
              + field.name()
              + " that does not match its declaration");
    } else if (instance) {
      operands.notNull(step, 0);
    }
    Value object = instance ? step.value(0) : null;
    if (step.opcode == Opcodes.PUTFIELD || step.opcode == Opcodes.PUTSTATIC) {
      put(step, field, object);
    } else if (AssertStatement.isFlag(field.name()) && field.is(Opcodes.ACC_SYNTHETIC)) {
      step.push(asserts.disabled(step), field.type());
    } else {
      frameChecks.permitRead(
          site,
          new Region.Cell(field, object == null ? NULL : object.term()),
          () -> "this reads " + field.name());
      invariants.read(site, object, field);
      step.push(fieldReads.read(field, object, site.env()), field.type());
    }
  }

  private void put(Step step, FieldInfo field, @Nullable Value object) {
    Site site = step.site;
    MethodInfo method = step.run.code.method();
    boolean initializes =
        field.owner().equals(method.owner())
            && (object == null
                ? method.isInitializer()
                : method.isConstructor() && step.slots.get(0).isThis());
    if (field.isFinal() && !initializes) {
      throw new Unsupported(
          "a write to the final field " + field.name() + " outside its initialisation");
    }
    int last = step.slots.size() - 1;
    Term value = Sorts.fromStack(field.type(), step.operand(last));
    if (!initializes && program.nullity().of(field) > 0) {
      checks.storesNonNull(
          site,
          Terms.ne(value, NULL),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  "this can store null in " + field.name() + ", which is declared non-null"));
    }
    escapes.hands(step, last);
    escapes.publishes(step, last, object == null || !step.slots.get(0).isThis());
    assignments.field(site, field, object, value);
  }

  private void element(Step step) {
    Site site = step.site;
    Map<Integer, Integer> table = EnumSwitch.table(hierarchy, step.run.code, step.index);
    Term array = step.operand(0);
    Term index = step.operand(1);
    if (table != null) {
      Term entry = ZERO;
      for (Map.Entry<Integer, Integer> known : table.entrySet()) {
        entry =
            Terms.ite(
                Terms.eq(index, Terms.integer(known.getKey())),
                Terms.integer(known.getValue()),
                entry);
      }
      step.push(entry, Type.Primitive.INT);
      return;
    }
    Type type = Instructions.elementType(step.opcode, step.slots.get(0).type());
    operands.notNull(step, 0);
    checks.implicit(
        site,
        Arithmetic.within(ZERO, index, Symbols.LENGTH.apply(array)),
        JavaLang.ARRAY_INDEX_OUT_OF_BOUNDS_EXCEPTION,
        () ->
            site.obligation(
                ProblemKind.ARRAY_INDEX,
                "the index "
                    + operands.name(step, 1).replace("this value", "here")
                    + " can be out of bounds"));
    Term actual = Symbols.ELEMENT_TYPE.apply(Symbols.TYPE_OF.apply(array));
    if (Instructions.isArrayStore(step.opcode)) {
      store(step, type, actual);
      return;
    }
    frameChecks.permitRead(
        site,
        new Region.Slice(type, array, index, index),
        () -> "this reads an element of " + operands.name(step, 0));
    Term value = typing.element(array, type, index, site.env());
    if (type.isReference()
        && step.run.code.method().instructions().stream()
            .anyMatch(at -> at.getOpcode() == Opcodes.AASTORE)) {
      out.assume(Reason.TYPE, fitsInto(value, actual));
    }
    step.push(value, type);
  }

  private static Term fitsInto(Term value, Term elementType) {
    return Terms.or(
        Terms.eq(value, NULL), Symbols.SUBTYPE.apply(Symbols.TYPE_OF.apply(value), elementType));
  }

  private void store(Step step, Type type, Term actual) {
    Site site = step.site;
    Term value = Sorts.fromStack(type, step.operand(2));
    AbstractInsnNode origin = step.slots.get(0).origin();
    boolean exact =
        origin != null
            && Instructions.isAllocation(origin.getOpcode())
            && origin.getOpcode() != Opcodes.NEW
            && hierarchy.isSubtype(
                step.slots.get(2).type(), Instructions.arrayType(origin).element());
    if (type.isReference() && !exact) {
      checks.implicit(
          site,
          fitsInto(value, actual),
          JavaLang.ARRAY_STORE_EXCEPTION,
          () ->
              site.obligation(
                  ProblemKind.ARRAY_STORE,
                  operands.name(step, 0)
                      + " can be an array of a subtype that does not take this value"));
    }
    escapes.hands(step, 2);
    escapes.publishes(step, 2, true);
    assignments.element(
        site, type, step.operand(0), step.operand(1), value, () -> operands.name(step, 0));
  }

  private void newArray(Step step, Type.ArrayType type) {
    Site site = step.site;
    List<Term> lengths = IntStream.range(0, step.slots.size()).mapToObj(step::operand).toList();
    checks.implicit(
        site,
        Terms.and(lengths.stream().map(length -> Arithmetic.le(ZERO, length)).toList()),
        JavaLang.NEGATIVE_ARRAY_SIZE_EXCEPTION,
        () -> site.obligation(ProblemKind.ARRAY_SIZE, "the size of this array can be negative"));
    Term array = heap.allocate(type);
    if (lengths.size() > 1) {
      heap.grow();
    }
    out.assume(
        Reason.INSTRUCTION, newArrays.blank(array, type, lengths, State.NOW, Heap.ALLOCATED, 0));
    step.push(array, type);
  }
}
