package dev.bml.verifier.effect;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Statement;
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
  private boolean skipsOwnFields;
  private boolean namesInvariants;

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
    if (model != null && model.steps() != null) {
      model.steps().stream()
          .flatMap(ModelStep::flattened)
          .flatMap(step -> step.clauses().stream())
          .forEach(clause -> all.add(clause.expr()));
    }
    return all;
  }

  /** The clauses of a statement whose proof can rely on invariants. */
  public static List<Clause> proved(Statement statement) {
    return statement instanceof Statement.Assign || statement instanceof Statement.Assume
        ? List.of()
        : statement instanceof Statement.Loop loop ? loop.invariants() : statement.clauses();
  }

  /** A formula, and the {@code represents} clauses at hand for the model fields that it reads. */
  public static List<Expr> withRepresentations(Program program, Expr formula) {
    List<Expr> all = new ArrayList<>(List.of(formula));
    for (int i = 0; i < all.size(); i++) {
      for (Part part : new Mentions(program).add(all.get(i)).parts()) {
        if (part instanceof Part.Field named && named.field().isModel()) {
          representations(program, named.field())
              .filter(value -> !all.contains(value))
              .forEach(all::add);
        }
      }
    }
    return all;
  }

  /** The formulas of the {@code represents} clauses at hand for a model field. */
  public static Stream<Expr> representations(Program program, FieldInfo field) {
    return program.hierarchy().subtypes(field.owner()).stream()
        .flatMap(type -> Stream.ofNullable(type.specification()))
        .flatMap(spec -> spec.type().represents().stream())
        .filter(represents -> program.hierarchy().field(represents.field()).equals(field))
        .map(represents -> represents.clause().expr());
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

  /**
   * The classes on whose invariants the proof of a contract can rely. A constructor also proves the
   * clauses of its class, and relies on nothing for the fields of its own object.
   */
  public static Set<ClassInfo> reliedOnBy(Program program, Contract contract) {
    Mentions mentions = new Mentions(program);
    mentions.skipsOwnFields = contract.method().isConstructor();
    for (ClassInfo type :
        mentions.skipsOwnFields
            ? program.hierarchy().supertypes(contract.type())
            : Set.<ClassInfo>of()) {
      Stream.of(ClassSpec.ClauseKind.INVARIANT, ClassSpec.ClauseKind.INITIALLY)
          .flatMap(kind -> type.clauses(kind, false).stream())
          .filter(clause -> !type.isJdk())
          .forEach(clause -> mentions.add(clause.expr()));
    }
    mentions.add(contract);
    Set<ClassInfo> others = Set.copyOf(mentions.classes);
    Set<ClassInfo> all = mentions.classesAtAnyDepth();
    all.removeIf(
        type ->
            mentions.skipsOwnFields
                && !others.contains(type)
                && program.hierarchy().isSubtype(contract.type(), type));
    return all;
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
        if (!skipsOwnFields || !(((Expr.Field) node).receiver() instanceof Expr.This)) {
          classes.add(field.owner());
        }
      }
      case ELEMENT -> parts.add(Part.elementsOf(node.type()));
      case ALL_ELEMENTS -> parts.add(Part.elementsOf(HeapUse.elementType(node)));
      case INVARIANTS -> {
        namesInvariants = true;
        program
            .hierarchy()
            .known(((Expr.InvariantFor) node).operand().type())
            .ifPresent(classes::add);
      }
      case CALL -> {
        Expr.Call call = (Expr.Call) node;
        Program.Target target =
            program.target(call.method(), null, call.receiver() != null && !call.special());
        if (target != null && called.add(target.contract())) {
          calls.add(target);
          if (!skipsOwnFields || !(call.receiver() instanceof Expr.This)) {
            classes.add(target.contract().type());
          }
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

  /**
   * Whether they may read fields that {@link #parts} does not have: in the code of a callee, or by
   * {@code \invariant_for}.
   */
  public boolean isIndirect() {
    return namesInvariants || calls.stream().anyMatch(call -> !call.contract().isJdk());
  }
}
