package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Variable;
import dev.bml.verifier.call.Termination;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.frame.ReadChecks;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a clause of a model member, and checks each part for what it reads and for
 * recursion.
 */
public final class ClauseWalk {
  private final Program program;
  private final Recursion recursion;
  private final Emitter out;
  private final Evaluator evaluator;
  private final Checks checks;
  private final Measures measures;
  private final ReadChecks readChecks;
  private final Typing typing;
  private final Set<FieldInfo> unfolding = new HashSet<>();

  public ClauseWalk(
      Program program,
      Recursion recursion,
      Emitter out,
      Evaluator evaluator,
      Checks checks,
      Measures measures,
      ReadChecks readChecks,
      Typing typing) {
    this.program = program;
    this.recursion = recursion;
    this.out = out;
    this.evaluator = evaluator;
    this.checks = checks;
    this.measures = measures;
    this.readChecks = readChecks;
    this.typing = typing;
  }

  /**
   * @param reads whether the routine's {@code accessible} clauses hold for it
   * @param ends whether the recursion of the routine has to end
   */
  record Subject(Routine routine, Clause clause, boolean reads, boolean ends) {}

  void check(Subject subject, Env env) {
    if (subject.ends() || subject.reads()) {
      walk(subject, subject.clause().expr(), env, Terms.TRUE);
    }
  }

  /** The part is evaluated where {@code reached} holds. */
  private void walk(Subject subject, Expr expr, Env env, Term reached) {
    if (expr instanceof Expr.Let let) {
      walk(subject, let.value(), env, reached);
      walk(
          subject,
          let.body(),
          env.bind(let.variable(), evaluator.evaluate(let.value(), env)),
          reached);
      return;
    } else if (expr instanceof Expr.Quantified all) {
      Env inner = env;
      for (Variable variable : all.variables()) {
        Term any = typing.any(Reason.INPUT, variable.name(), variable.type());
        inner = inner.bind(variable, new Value(any, variable.type()));
      }
      walk(subject, all.range(), inner, reached);
      walk(
          subject,
          all.body(),
          inner,
          Terms.and(reached, evaluator.evaluate(all.range(), inner).term()));
      reads(subject, expr, env, reached);
      return;
    }
    List<Expr> children = Exprs.children(expr);
    for (int i = 0; i < children.size(); i++) {
      walk(
          subject,
          children.get(i),
          env,
          Terms.and(reached, i == 0 ? Terms.TRUE : evaluates(expr, i, env)));
    }
    reads(subject, expr, env, reached);
    if (subject.ends() && expr instanceof Expr.Call call) {
      decreases(subject, call, env, reached);
    }
  }

  private void reads(Subject subject, Expr expr, Env env, Term reached) {
    if (!subject.reads()) {
      return;
    }
    Site site =
        checks.atRoot(subject.routine(), Site.Rigor.CHECKED, Place.of(subject.clause().span()));
    out.choose(reached, () -> readChecks.part(site, expr, env), () -> {});
    FieldInfo field =
        expr instanceof Expr.Field read ? program.hierarchy().field(read.field()) : null;
    Expr receiver =
        expr instanceof Expr.Field read
            ? read.receiver()
            : expr instanceof Expr.Call call ? call.receiver() : null;
    if (receiver != null
        && (field != null ? field.footprint() != null : restsOnInvariants((Expr.Call) expr))) {
      Term intact = evaluator.evaluate(new Expr.InvariantFor(receiver), env).term();
      out.choose(
          Terms.and(reached, Terms.not(intact)), () -> readChecks.anything(site, expr), () -> {});
    } else if (field != null
        && field.isModel()
        && field.footprint() == null
        && unfolding.add(field)) {
      represented(
          subject,
          field,
          receiver == null ? null : evaluator.evaluate(receiver, env),
          env,
          reached);
      unfolding.remove(field);
    }
  }

  private boolean restsOnInvariants(Expr.Call call) {
    Program.Target target = program.target(call.method(), null, !call.special());
    return target != null
        && !target.contract().isJdk()
        && !target.contract().isHelper()
        && target.contract().accessible() != null;
  }

  /** A model field reads what its represents clauses read. */
  private void represented(
      Subject subject, FieldInfo field, @Nullable Value object, Env env, Term reached) {
    for (ClassInfo type : program.hierarchy().subtypes(field.owner())) {
      Value self = object == null ? null : new Value(object.term(), type.type());
      Stream.ofNullable(type.specification())
          .flatMap(spec -> spec.type().represents().stream())
          .filter(represents -> program.hierarchy().field(represents.field()).equals(field))
          .forEach(
              represents ->
                  walk(
                      subject,
                      represents.clause().expr(),
                      env.ofCall(self, List.of()),
                      Terms.and(
                          reached,
                          self == null ? Terms.TRUE : Symbols.is(self.term(), type.type()))));
    }
  }

  private void decreases(Subject subject, Expr.Call call, Env env, Term reached) {
    Contract contract = Objects.requireNonNull(subject.routine().contract);
    Program.Target target =
        program.target(call.method(), null, call.receiver() != null && !call.special());
    if (target == null || !recursion.leadsTo(target, contract)) {
      return;
    }
    Env inner =
        env.ofCall(
            call.receiver() == null ? null : evaluator.evaluate(call.receiver(), env),
            call.arguments().stream().map(argument -> evaluator.evaluate(argument, env)).toList());
    List<Term> measure =
        target.contract().measured() == null || contract.measured() == null
            ? null
            : measures.of(target.contract(), inner);
    Place place = Place.of(subject.clause().span());
    out.check(
        Terms.implies(reached, Measures.below(measure, subject.routine().context.measure)),
        () ->
            contract.measured() == null
                ? new Obligation(
                        ProblemKind.TERMINATION,
                        place,
                        "this call is recursive, but "
                            + contract.method().name()
                            + " has no measured_by clause")
                    .help("add measured_by with a number that each call makes smaller")
                : Termination.ofMeasure(
                    new Obligation(ProblemKind.TERMINATION, place, Termination.MEASURE_STAYS),
                    contract));
  }

  private Term evaluates(Expr parent, int child, Env env) {
    if (parent instanceof Expr.Conditional choice) {
      Term test = evaluator.evaluate(choice.condition(), env).term();
      return child == 1 ? test : Terms.not(test);
    }
    return !(parent instanceof Expr.Binary binary)
        ? Terms.TRUE
        : switch (binary.operator()) {
          case AND, IMPLIES -> evaluator.evaluate(binary.left(), env).term();
          case OR, FOLLOWS -> Terms.not(evaluator.evaluate(binary.left(), env).term());
          default -> Terms.TRUE;
        };
  }
}
