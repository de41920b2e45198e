package dev.bml.attributes.format;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads what {@link SpecWriter} writes. Arguments are evaluated in the order of the bytes. */
final class SpecReader {
  private final Input in;
  private final ExprReader exprs;
  private final Map<Signature, MethodSpec> methods = new HashMap<>();
  private final Map<Signature, CodeSpec> code = new HashMap<>();
  private final Set<Signature> seen = new HashSet<>();

  SpecReader(Input in) {
    this.in = in;
    this.exprs = new ExprReader(in);
  }

  ClassSpec type() {
    return new ClassSpec(
        span(),
        modifiers(),
        in.list(this::field),
        in.list(this::typeClause),
        in.list(this::represents),
        in.list(this::modelMethod));
  }

  /** The class with what version 2 adds to it. */
  ClassSpec withAdditions(ClassSpec type) {
    if (!in.hasVersion2()) {
      return type;
    }
    List<ClassSpec.Footprint> footprints =
        in.list(() -> new ClassSpec.Footprint(in.optional(exprs::field), frame()));
    List<ClassSpec.ModelMethod> withSteps = new ArrayList<>();
    for (ClassSpec.ModelMethod m : type.modelMethods()) {
      withSteps.add(
          new ClassSpec.ModelMethod(
              m.signature(),
              m.isStatic(),
              m.visibility(),
              m.spec(),
              m.body(),
              in.optional(() -> steps(0))));
    }
    return new ClassSpec(
        type.span(),
        type.modifiers(),
        type.fields(),
        type.clauses(),
        type.represents(),
        withSteps,
        footprints);
  }

  private List<ModelStep> steps(int depth) {
    if (depth > Limits.NESTING) {
      throw in.damaged("statements have more than " + Limits.NESTING + " levels");
    }
    return in.list(() -> step(depth + 1));
  }

  private ModelStep step(int depth) {
    int tag = in.number();
    return switch (tag) {
      case Tags.STEP_DO -> new ModelStep.Do(statement());
      case Tags.STEP_IF -> new ModelStep.If(clause(), steps(depth), steps(depth));
      case Tags.STEP_WHILE -> new ModelStep.While(loop(), clause(), steps(depth));
      case Tags.STEP_RETURN -> new ModelStep.Return(in.optional(this::clause));
      default -> throw in.unknown("statement of a model method", tag);
    };
  }

  private Statement.Loop loop() {
    return new Statement.Loop(span(), clauses(), in.optional(this::frame), clauses());
  }

  void member(Signature signature) {
    if (!seen.add(signature)) {
      throw in.damaged("the method " + signature.name() + " is specified twice");
    }
    if (in.flag()) {
      methods.put(signature, method());
    }
    int tag = in.number();
    switch (tag) {
      case Tags.CODE_NONE -> {}
      case Tags.CODE_POINTS -> code.put(signature, new CodeSpec(in.list(this::point)));
      case Tags.CODE_POINTS_AND_CASTS ->
          code.put(signature, new CodeSpec(in.list(this::point), in.list(in::number)));
      default -> throw in.unknown("code", tag);
    }
  }

  /** The class with the members that were read. */
  Specification specification(String className, ClassSpec type) {
    return new Specification(className, type, methods, code);
  }

  private FieldSpec field() {
    return new FieldSpec(
        exprs.field(),
        TagTable.FIELD_KIND.read(in),
        in.flag(),
        in.flag(),
        visibility(),
        span(),
        nullness(),
        in.optional(this::clause),
        in.list(exprs::field),
        in.list(() -> new FieldSpec.Maps(exprs.location(), exprs.field())));
  }

  private ClassSpec.TypeClause typeClause() {
    return new ClassSpec.TypeClause(
        TagTable.CLAUSE_KIND.read(in), in.flag(), visibility(), clause());
  }

  private ClassSpec.Represents represents() {
    return new ClassSpec.Represents(exprs.field(), in.flag(), clause());
  }

  private ClassSpec.ModelMethod modelMethod() {
    return new ClassSpec.ModelMethod(
        in.signature(), in.flag(), visibility(), method(), in.optional(this::clause));
  }

  private MethodSpec method() {
    return new MethodSpec(
        span(),
        modifiers(),
        in.list(() -> new MethodSpec.Parameter(in.string(), nullness())),
        nullness(),
        in.list(this::specCase));
  }

  private SpecCase specCase() {
    return new SpecCase(
        TagTable.BEHAVIOR.read(in),
        visibility(),
        span(),
        in.list(() -> new SpecCase.Premise(in.optional(exprs::declaration), clause())),
        clauses(),
        new SpecCase.SignalsOnly(in.list(this::classType), in.flag(), span()),
        in.list(() -> new SpecCase.Signals(classType(), clause())),
        frame(),
        in.optional(this::frame),
        clauses(),
        clauses());
  }

  private CodeSpec.Point point() {
    return new CodeSpec.Point(in.list(this::edge), statement());
  }

  private Statement statement() {
    int tag = in.number();
    return switch (tag) {
      case Tags.STATEMENT_ASSERT -> new Statement.Assert(clause());
      case Tags.STATEMENT_ASSUME -> new Statement.Assume(clause());
      case Tags.STATEMENT_ASSIGN -> new Statement.Assign(exprs.expr(), clause());
      case Tags.STATEMENT_LOOP -> loop();
      case Tags.STATEMENT_CHECK -> exprs.added(new Statement.Check(clause()));
      case Tags.STATEMENT_SHOW -> exprs.added(show());
      case Tags.STATEMENT_USE -> exprs.added(new Statement.Use(clause()));
      case Tags.STATEMENT_HAVOC -> exprs.added(new Statement.Havoc(frame()));
      case Tags.STATEMENT_HALT -> exprs.added(new Statement.Halt(span()));
      case Tags.STATEMENT_LABEL ->
          exprs.added(new Statement.Label(in.number(), in.string(), span()));
      case Tags.STATEMENT_BLOCK_END ->
          exprs.added(
              new Statement.BlockEnd(
                  in.number(), clause(), in.flag(), clauses(), in.optional(this::frame)));
      default -> throw in.unknown("statement", tag);
    };
  }

  private Statement show() {
    List<Clause> shown = clauses();
    if (shown.isEmpty()) {
      throw in.damaged("a show statement is empty");
    }
    return new Statement.Show(shown);
  }

  private Edge edge() {
    int tag = in.number();
    return switch (tag) {
      case Tags.EDGE_ENTRY -> new Edge.Entry();
      case Tags.EDGE_NEXT -> new Edge.Next(in.number());
      case Tags.EDGE_JUMP -> new Edge.Jump(in.number());
      case Tags.EDGE_CASE -> new Edge.Case(in.number(), in.number());
      case Tags.EDGE_DEFAULT -> new Edge.Default(in.number());
      case Tags.EDGE_HANDLER -> new Edge.Handler(in.number());
      case Tags.EDGE_AFTER -> new Edge.After(in.number());
      default -> throw in.unknown("edge", tag);
    };
  }

  private Frame frame() {
    return new Frame(in.list(exprs::location), span());
  }

  private List<Clause> clauses() {
    return in.list(this::clause);
  }

  private Clause clause() {
    return new Clause(exprs.expr(), span(), in.list(this::span));
  }

  private Span span() {
    Span span = new Span(in.string(), in.number(), in.number(), in.number());
    if (span.line() < 0 || span.column() < 0 || span.length() < 0) {
      throw in.damaged("a source position is negative");
    }
    return span;
  }

  private Type.ClassType classType() {
    return in.type(Type.ClassType.class);
  }

  private Visibility visibility() {
    return TagTable.VISIBILITY.read(in);
  }

  private Nullness nullness() {
    return new Nullness(in.list(() -> TagTable.MARK.read(in)));
  }

  private Set<Modifier> modifiers() {
    return Set.copyOf(in.list(() -> TagTable.MODIFIER.read(in)));
  }
}
