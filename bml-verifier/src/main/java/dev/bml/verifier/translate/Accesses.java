package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.ZERO;

import dev.bml.attributes.Type;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.code.SwitchMaps;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.NewArrays;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The instructions on fields, arrays, types and monitors. */
final class Accesses {
  private final Step step;
  private final Translation t;
  private final Site site;

  Accesses(Step step) {
    this.step = step;
    this.t = step.t;
    this.site = step.site;
  }

  void translate() {
    int opcode = step.opcode;
    if (step.at instanceof FieldInsnNode access) {
      field(t.hierarchy.field(access.owner, access.name));
    } else if (Instructions.isArrayLoad(opcode) || Instructions.isArrayStore(opcode)) {
      element();
    } else if (opcode == Opcodes.NEW) {
      // The object is allocated when its constructor is called, so that no code in between can see
      // it.
      new Asserts(step).atNew();
      step.push(NULL, Type.ClassType.OBJECT);
    } else if (Instructions.isAllocation(opcode)) {
      newArray(Instructions.arrayType(step.at));
    } else if (opcode == Opcodes.ARRAYLENGTH) {
      step.notNull(0);
      step.push(Symbols.LENGTH.apply(step.operand(0)), Type.Primitive.INT);
    } else if (opcode == Opcodes.INSTANCEOF) {
      step.push(
          Symbols.instanceOf(step.operand(0), Type.ofInternalName(((TypeInsnNode) step.at).desc)),
          Type.Primitive.INT);
    } else if (opcode == Opcodes.CHECKCAST) {
      cast(Type.ofInternalName(((TypeInsnNode) step.at).desc));
    } else if (opcode == Opcodes.MONITORENTER) {
      step.notNull(0);
    } else if (opcode != Opcodes.MONITOREXIT) {
      throw new Unsupported("the instruction with opcode " + opcode);
    }
  }

  private void cast(Type type) {
    Term fits = t.specs.typing.hasType(step.operand(0), type);
    Type.ClassType failure = new Type.ClassType("java/lang/ClassCastException");
    if (step.run.code.isErasureCast(step.index)
        && site.handlers().caught().stream().noneMatch(failure::equals)) {
      t.out.assume(fits);
    } else {
      site.implicit(
          fits,
          "ClassCastException",
          () ->
              site.obligation(
                      ProblemKind.CAST,
                      step.name(0)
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

  private void field(FieldInfo field) {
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
      step.notNull(0);
    }
    Value object = instance ? step.value(0) : null;
    if (step.opcode == Opcodes.PUTFIELD || step.opcode == Opcodes.PUTSTATIC) {
      put(field, object);
    } else if (field.name().equals("$assertionsDisabled") && field.is(Opcodes.ACC_SYNTHETIC)) {
      step.push(new Asserts(step).disabled(), field.type());
    } else {
      t.writes.permitRead(
          site,
          new Region.Cell(field, object == null ? NULL : object.term()),
          () -> "this reads " + field.name());
      t.exposures.lends(step, object);
      if (object == null
          && site.inlined()
          && site.scope().host == null
          && field.owner().equals(t.specs.initializing)
          && t.types.unsetFields(field.owner(), true).anyMatch(field::equals)) {
        Unready.staticIsSet(site, field, step.run.code.method().toString());
      }
      step.push(t.specs.fields.read(field, object, site.scope().env), field.type());
    }
  }

  private void put(FieldInfo field, @Nullable Value object) {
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
    if (!initializes && t.program.nullity().of(field) > 0) {
      site.storesNonNull(
          Terms.ne(value, NULL),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  "this can store null in " + field.name() + ", which is declared non-null"));
    }
    step.hands(last);
    step.publishes(last, object == null || !step.slots.get(0).isThis());
    t.writes.field(site, field, object, value);
  }

  private void element() {
    Map<Integer, Integer> table = SwitchMaps.at(t.analysis, step.run.code, step.index);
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
    step.notNull(0);
    site.implicit(
        Arithmetic.within(ZERO, index, Symbols.LENGTH.apply(array)),
        "ArrayIndexOutOfBoundsException",
        () ->
            site.obligation(
                ProblemKind.ARRAY_INDEX,
                "the index "
                    + step.name(1).replace("this value", "here")
                    + " can be out of bounds"));
    Term actual = Symbols.ELEMENT_TYPE.apply(Symbols.TYPE_OF.apply(array));
    if (Instructions.isArrayStore(step.opcode)) {
      store(type, actual);
      return;
    }
    t.writes.permitRead(
        site,
        new Region.Slice(type, array, index, index),
        () -> "this reads an element of " + step.name(0));
    Term value = t.specs.fields.element(array, type, index, State.NOW);
    if (type.isReference()
        && step.run.code.method().instructions().stream()
            .anyMatch(at -> at.getOpcode() == Opcodes.AASTORE)) {
      t.out.assume(fitsInto(value, actual));
    }
    step.push(value, type);
  }

  private static Term fitsInto(Term value, Term elementType) {
    return Terms.or(
        Terms.eq(value, NULL), Symbols.SUBTYPE.apply(Symbols.TYPE_OF.apply(value), elementType));
  }

  private void store(Type type, Term actual) {
    Term value = Sorts.fromStack(type, step.operand(2));
    AbstractInsnNode origin = step.slots.get(0).origin();
    boolean exact =
        origin != null
            && Instructions.isAllocation(origin.getOpcode())
            && origin.getOpcode() != Opcodes.NEW
            && t.hierarchy.isSubtype(
                step.slots.get(2).type(), Instructions.arrayType(origin).element());
    if (type.isReference() && !exact) {
      site.implicit(
          fitsInto(value, actual),
          "ArrayStoreException",
          () ->
              site.obligation(
                  ProblemKind.ARRAY_STORE,
                  step.name(0) + " can be an array of a subtype that does not take this value"));
    }
    step.hands(2);
    step.publishes(2, true);
    t.writes.element(site, type, step.operand(0), step.operand(1), value, () -> step.name(0));
  }

  private void newArray(Type.ArrayType type) {
    List<Term> lengths = IntStream.range(0, step.slots.size()).mapToObj(step::operand).toList();
    site.implicit(
        Terms.and(lengths.stream().map(length -> Arithmetic.le(ZERO, length)).toList()),
        "NegativeArraySizeException",
        () -> site.obligation(ProblemKind.ARRAY_SIZE, "the size of this array can be negative"));
    Term array = t.heap.allocate(type);
    if (lengths.size() > 1) {
      t.heap.grow();
    }
    t.out.assume(new NewArrays(t.specs).blank(array, type, lengths, State.NOW, Heap.ALLOCATED, 0));
    step.push(array, type);
  }
}
