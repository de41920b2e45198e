package dev.bml.verifier.effect;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The fields, arrays, classes and methods that specifications mention. */
public final class Mentions {
  private static final int MAX_FOLLOWED = 500;

  private final Program program;
  private final Set<Part> parts = new LinkedHashSet<>();
  private final Set<ClassInfo> classes = new LinkedHashSet<>();
  private final Set<Contract> called = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Program.Target> calls = new ArrayList<>();

  public Mentions(Program program) {
    this.program = program;
  }

  /** The expressions of a contract, with the bodies of its model methods. */
  public static List<Expr> expressions(Contract contract) {
    List<Expr> all = new ArrayList<>();
    for (Contract.Case each : contract.cases()) {
      each.spec().premises().forEach(premise -> all.add(premise.clause().expr()));
      each.spec().ensures().forEach(clause -> all.add(clause.expr()));
      each.spec().signals().forEach(signals -> all.add(signals.clause().expr()));
    }
    ClassSpec.ModelMethod model = contract.method().model();
    if (model != null && model.body() != null) {
      all.add(model.body().expr());
    }
    return all;
  }

  /** A formula, and the {@code represents} clauses at hand for the model fields that it reads. */
  public static List<Expr> withRepresentations(Program program, Expr formula) {
    List<Expr> all = new ArrayList<>(List.of(formula));
    for (int i = 0; i < all.size(); i++) {
      for (Part part : new Mentions(program).add(all.get(i)).parts()) {
        if (part instanceof Part.Field named && named.field().isModel()) {
          program.hierarchy().subtypes(named.field().owner()).stream()
              .flatMap(type -> Stream.ofNullable(type.specification()))
              .flatMap(spec -> spec.type().represents().stream())
              .filter(
                  represents -> program.hierarchy().field(represents.field()).equals(named.field()))
              .map(represents -> represents.clause().expr())
              .filter(value -> !all.contains(value))
              .forEach(all::add);
        }
      }
    }
    return all;
  }

  /** Whether a formula may read more than the fields of its own object, and statics. */
  public static boolean readsOtherObjects(Program program, Expr formula) {
    return Exprs.contains(
        formula,
        part ->
            part instanceof Expr.Field read
                ? program.hierarchy().field(read.field()).isModel()
                    || !(read.receiver() == null || read.receiver() instanceof Expr.This)
                : HeapUse.of(part).readsOperand());
  }

  /**
   * The classes whose fields are read, also by the contracts and the code of the methods called.
   */
  public Set<ClassInfo> classesAtAnyDepth() {
    Set<Part> represented = new HashSet<>();
    for (int next = 0;
        next < Math.min(calls.size(), MAX_FOLLOWED) || !represented.containsAll(parts);
        next++) {
      for (Part part : List.copyOf(parts)) {
        if (represented.add(part) && part instanceof Part.Field named && named.field().isModel()) {
          withRepresentations(program, new Expr.Field(null, named.field().ref()))
              .forEach(this::add);
        }
      }
      if (next < calls.size() && !calls.get(next).contract().isJdk()) {
        add(calls.get(next).contract());
        calls.get(next).method().instructions().forEach(this::add);
      }
    }
    return classes;
  }

  private void add(AbstractInsnNode at) {
    if (at instanceof FieldInsnNode read) {
      program.hierarchy().find(read.owner).ifPresent(classes::add);
    } else if (at instanceof MethodInsnNode call
        && !JavaLang.isReserved(call.owner)
        && program.hierarchy().known(Type.ofInternalName(call.owner)).isPresent()) {
      Stream.ofNullable(
              program.target(Instructions.method(call), null, Instructions.isDispatched(call)))
          .filter(target -> called.add(target.contract()))
          .forEach(calls::add);
    }
  }

  public Mentions add(Contract contract) {
    expressions(contract).forEach(this::add);
    return this;
  }

  public Mentions add(Expr expr) {
    Exprs.forEach(expr, this::note);
    return this;
  }

  private void note(Expr node) {
    switch (HeapUse.of(node)) {
      case FIELD -> {
        FieldInfo field = program.hierarchy().field(((Expr.Field) node).field());
        parts.add(new Part.Field(field));
        classes.add(field.owner());
      }
      case ELEMENT -> parts.add(Part.elementsOf(node.type()));
      case ALL_ELEMENTS -> parts.add(Part.elementsOf(Type.ClassType.OBJECT));
      case INVARIANTS ->
          program
              .hierarchy()
              .known(((Expr.InvariantFor) node).operand().type())
              .ifPresent(classes::add);
      case CALL -> {
        Expr.Call call = (Expr.Call) node;
        Program.Target target =
            program.target(call.method(), null, call.receiver() != null && !call.special());
        if (target != null && called.add(target.contract())) {
          calls.add(target);
          classes.add(target.contract().type());
        }
      }
      case NONE, CONSTRUCTOR, NEW_ARRAY, CONCATENATION, QUANTIFIER -> {}
    }
  }

  public Set<Part> parts() {
    return parts;
  }

  public Set<ClassInfo> classes() {
    return classes;
  }

  public List<Program.Target> calls() {
    return calls;
  }
}
