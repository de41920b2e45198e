package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.List;

/** The statements of a specification inside code. */
final class Points {
  private final Activation run;
  private final Translation t;
  private final int index;

  Points(Activation run, int index) {
    this.run = run;
    this.t = run.t;
    this.index = index;
  }

  void translate(Statement statement) {
    Env env = run.envAt(index);
    boolean checked = run.outer.rigor() == Site.Rigor.CHECKED;
    if (statement instanceof Statement.Assign set) {
      assign(set, env);
    } else if (statement instanceof Statement.Assert check && checked) {
      boolean unreachable = check.clause().expr().equals(Expr.BooleanLiteral.FALSE);
      t.clauses.check(
          "assert",
          check.clause(),
          env,
          Terms.TRUE,
          () ->
              new Obligation(
                      ProblemKind.ASSERTION,
                      Place.of(check.clause().span()),
                      unreachable ? "this place can be reached" : "this assertion can fail")
                  .watches(run.watches(index)));
    } else if (statement instanceof Statement.Assume assume && checked) {
      assume(assume.clause(), env);
    }
  }

  private void assume(Clause clause, Env env) {
    Problem.ClauseText text = Clauses.text("assume", clause, -1);
    t.assumed(Assumption.Kind.ASSUME, text.text(), Place.of(clause.span()));
    Value value = t.specs.evaluate(clause.expr(), env);
    t.clauses.defined(value, Terms.TRUE, () -> text);
    Obligation vacuous =
        new Obligation(
                ProblemKind.VACUOUS,
                Place.of(clause.span()),
                "this assumption is always false, so nothing after it is checked")
            .clause(text);
    if (!t.out.waivers().waives(vacuous)) {
      t.out.add(new Command.Cover(value.term(), vacuous, false));
    }
  }

  private void assign(Statement.Assign set, Env env) {
    Site at = run.site(index);
    Site site =
        at.inlined()
            ? at
            : new Site(
                t,
                at.scope(),
                at.rigor(),
                Place.of(set.value().span()),
                false,
                at.handlers(),
                at.watches());
    Expr target = set.target();
    List<Value> parts =
        target instanceof Expr.Ghost
            ? List.of()
            : Exprs.children(target).stream().map(part -> evaluate(part, set, site, env)).toList();
    Term value = value(set, site, env);
    if (target instanceof Expr.Ghost ghost) {
      LoopClauses.permitLocal(run, site, index, target);
      t.out.assign(run.variables.ghost(ghost.variable()), value);
      return;
    }
    require(t.specs.evaluate(target, env), set, site);
    if (target instanceof Expr.Field named) {
      FieldInfo field = t.hierarchy.field(named.field());
      if (field.node() != null || field.isModel()) {
        throw new Unsupported(
            "a set statement for " + field.name() + ", which is not a ghost field");
      }
      site.storesNonNull(
          t.specs.typing.nonNull(
              value, field.type(), Math.min(1, t.program.nullity().of(field)), env),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  "this can store null in " + field.name() + ", which is declared non-null"));
      t.writes.field(site, field, parts.isEmpty() ? null : parts.get(0), value);
    } else {
      site.require(
          Symbols.GHOST.apply(parts.get(0).term()),
          () ->
              site.obligation(
                      ProblemKind.FRAME,
                      "this set statement can write an array that the code also sees")
                  .help("write only arrays that a specification has made, such as a clone"));
      t.writes.element(
          site,
          target.type(),
          parts.get(0).term(),
          parts.get(1).term(),
          value,
          () -> BmlPrinter.print(((Expr.Element) target).array()));
    }
  }

  private Term value(Statement.Assign set, Site site, Env env) {
    Type type = set.target().type();
    Term before = t.out.keep(Heap.ALLOCATED);
    Term value = evaluate(set.value().expr(), set, site, env.allocating()).term();
    if (Sorts.isObject(type)
        && Exprs.contains(
            set.value().expr(),
            part ->
                part instanceof Expr.Call
                    || part instanceof Expr.New
                    || part instanceof Expr.NewArray
                    || part instanceof Expr.ArrayLiteral
                    || part instanceof Expr.Concat)) {
      t.heap.grow();
      t.out.assume(
          Terms.and(
              t.specs.typing.exists(value, State.NOW),
              Terms.implies(Arithmetic.le(before, value), Symbols.GHOST.apply(value))));
    }
    if (type.isIntegral()) {
      Sort sort = Sorts.of(type);
      boolean fits = require(new Value(value, type, Arithmetic.inRange(sort, value)), set, site);
      return t.out.keep(fits ? Arithmetic.fits(sort, value) : Arithmetic.wrap(sort, value));
    }
    return value;
  }

  private Value evaluate(Expr expr, Statement.Assign set, Site site, Env env) {
    Value value = t.specs.evaluate(expr, env);
    require(value, set, site);
    return new Value(
        value.term().sort() == Sort.Scalar.INTEGER ? value.term() : t.out.keep(value.term()),
        value.type());
  }

  private boolean require(Value value, Statement.Assign set, Site site) {
    if (site.rigor() == Site.Rigor.TRUSTED) {
      t.out.assume(value.defined());
      return true;
    }
    return t.clauses.defined(
        value,
        Terms.TRUE,
        () -> Clauses.text("set " + BmlPrinter.print(set.target()) + " =", set.value(), -1));
  }
}
