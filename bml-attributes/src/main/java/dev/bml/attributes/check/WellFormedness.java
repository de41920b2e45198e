package dev.bml.attributes.check;

import static dev.bml.attributes.Type.Primitive.BIGINT;
import static dev.bml.attributes.Type.Primitive.BOOLEAN;
import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Checks what the model's Javadoc demands of a specification, as far as one class shows it.
 * References are not told apart by class, and members of other classes are taken on trust.
 */
public final class WellFormedness {
  private final Specification spec;
  private final @Nullable ClassNode node;
  private final OwnFields fields;
  private final Findings findings;
  private final BoundedInterpreter interpreter = new BoundedInterpreter();
  private final Map<Signature, MethodNode> methods = new HashMap<>();

  private WellFormedness(Specification spec, @Nullable ClassNode node) {
    this.spec = spec;
    this.node = node;
    this.fields = new OwnFields(spec.className(), node);
    this.findings = new Findings(fields);
    if (node != null) {
      node.methods.forEach(method -> methods.put(new Signature(method.name, method.desc), method));
    }
  }

  /**
   * The errors, each at its clause; none if the specification is well formed.
   *
   * @param node the class, or null to leave out what depends on its members and code
   */
  public static List<Diagnostic> check(Specification spec, @Nullable ClassNode node) {
    WellFormedness check = new WellFormedness(spec, node);
    check.type(spec.type());
    spec.methods().forEach(check::method);
    spec.code().forEach(check::code);
    return check.findings.diagnostics();
  }

  private void type(ClassSpec type) {
    findings.attempt(
        type.span(),
        () ->
            require(
                node == null || node.name.equals(spec.className()),
                "the specification is of another class"));
    type.fields().forEach(field -> findings.attempt(field.span(), () -> fields.declare(field)));
    type.fields().forEach(this::field);
    for (ClassSpec.TypeClause clause : type.clauses()) {
      ClauseContext context =
          ClauseContext.of(clause.isStatic() || clause.kind() == ClassSpec.ClauseKind.AXIOM, null);
      boolean twoStates =
          clause.kind() == ClassSpec.ClauseKind.CONSTRAINT
              || clause.kind() == ClassSpec.ClauseKind.INITIALLY;
      boolean isField = clause.kind() == ClassSpec.ClauseKind.OWNED;
      findings.attempt(
          clause.clause().span(),
          () ->
              require(
                  !isField || clause.clause().expr() instanceof Expr.Field,
                  "what is owned is no field"));
      findings.clause(
          clause.clause(),
          isField ? Type.ClassType.OBJECT : BOOLEAN,
          twoStates ? context.with(ClauseContext.Right.OLD) : context);
    }
    for (ClassSpec.Represents represents : type.represents()) {
      FieldRef field = represents.field();
      findings.attempt(
          represents.clause().span(),
          () ->
              require(
                  fields.mayBe(FieldSpec.Kind.MODEL, field),
                  field.name() + " is not a model field"));
      findings.clause(
          represents.clause(),
          represents.suchThat() ? BOOLEAN : field.type(),
          ClauseContext.of(fields.isKnownStatic(field), null));
    }
    for (ClassSpec.Footprint footprint : type.footprints()) {
      FieldRef field = footprint.field();
      findings.attempt(
          footprint.frame().span(),
          () ->
              require(
                  field == null || fields.mayBe(FieldSpec.Kind.MODEL, field),
                  "a footprint is not that of a model field"));
      findings.frame(
          footprint.frame(),
          ClauseContext.of(field != null && fields.isKnownStatic(field), null),
          Map.of());
    }
    Set<Signature> declared = new HashSet<>(methods.keySet());
    declared.addAll(spec.methods().keySet());
    for (ClassSpec.ModelMethod method : type.modelMethods()) {
      Signature signature = method.signature();
      findings.attempt(
          method.spec().span(),
          () ->
              require(
                  declared.add(signature),
                  "the method " + signature.name() + " is declared twice"));
      ClauseContext context = ClauseContext.of(method.isStatic(), signature);
      contract(signature, method.spec(), context);
      if (method.body() != null) {
        findings.clause(method.body(), signature.returnType(), context);
      }
      StatementChecker steps = new StatementChecker(findings, context.inBody());
      Stream.ofNullable(method.steps())
          .flatMap(List::stream)
          .flatMap(ModelStep::flattened)
          .forEach(step -> steps.check(step, method.spec().span()));
    }
  }

  private void field(FieldSpec field) {
    ClauseContext context = ClauseContext.of(field.isStatic(), null);
    if (field.initializer() != null) {
      findings.attempt(
          field.span(),
          () ->
              require(
                  field.kind() == FieldSpec.Kind.GHOST,
                  "only a ghost field can have an initializer"));
      findings.clause(field.initializer(), field.field().type(), context);
    }
    findings.frame(
        new Frame(field.maps().stream().map(FieldSpec.Maps::location).toList(), field.span()),
        context,
        Map.of());
  }

  private void method(Signature signature, MethodSpec method) {
    if (exists(signature, method.span())) {
      contract(signature, method, context(signature));
    }
  }

  private void code(Signature signature, CodeSpec code) {
    if (exists(signature, spec.type().span())) {
      addedCasts(methods.get(signature), code);
      new CodeChecker(findings, code)
          .check(
              spec.className(),
              methods.get(signature),
              context(signature).with(ClauseContext.Right.OLD),
              interpreter);
    }
  }

  private void addedCasts(@Nullable MethodNode method, CodeSpec code) {
    if (method != null && !code.addedCasts().isEmpty()) {
      Instructions all = new Instructions(method);
      findings.attempt(
          spec.type().span(),
          () ->
              code.addedCasts()
                  .forEach(
                      index ->
                          require(
                              0 <= index
                                  && index < all.size()
                                  && all.get(index).getOpcode() == Opcodes.CHECKCAST,
                              "instruction " + index + " of " + method.name + " is no cast")));
    }
  }

  private boolean exists(Signature signature, Span span) {
    return findings.attempt(
        span,
        () ->
            require(
                node == null || methods.containsKey(signature),
                "the class has no method " + signature.name() + signature.descriptor()));
  }

  private ClauseContext context(Signature signature) {
    MethodNode method = methods.get(signature);
    return ClauseContext.of(method != null && (method.access & Opcodes.ACC_STATIC) != 0, signature);
  }

  private void contract(Signature signature, MethodSpec method, ClauseContext context) {
    findings.attempt(
        method.span(),
        () ->
            require(
                method.parameters().size() == signature.parameterTypes().size(),
                "the parameters do not match the method's descriptor"));
    // Before the body runs, \old(e) is just e.
    method.cases().forEach(specCase -> specCase(specCase, context.with(ClauseContext.Right.OLD)));
  }

  private void specCase(SpecCase specCase, ClauseContext context) {
    Map<Integer, Variable> olds = new HashMap<>();
    for (SpecCase.Premise premise : specCase.premises()) {
      Variable variable = premise.variable();
      findings.clauses(
          List.of(premise.clause()), variable == null ? BOOLEAN : variable.type(), context, olds);
      if (variable != null) {
        findings.attempt(
            premise.clause().span(),
            () ->
                require(
                    olds.put(variable.id(), variable) == null,
                    "the variable " + variable.name() + " has the id of another"));
      }
    }
    findings.clauses(specCase.ensures(), BOOLEAN, context.with(ClauseContext.Right.RESULT), olds);
    findings.clauses(
        specCase.signals().stream().map(SpecCase.Signals::clause).toList(),
        BOOLEAN,
        context.with(ClauseContext.Right.THROWN),
        olds);
    findings.frame(specCase.assignable(), context, olds);
    findings.frame(specCase.accessible(), context, olds);
    findings.clauses(specCase.measuredBy(), BIGINT, context, olds);
    findings.clauses(specCase.diverges(), BOOLEAN, context, olds);
  }
}
