package dev.bml.verifier.translate;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.alias.Ghosts;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.List;

/** The statements of a specification inside code. */
public final class Points {

  private final Program program;
  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final Claims claims;
  private final Blocks blocks;
  private final Evaluator evaluator;
  private final Assignments assignments;
  private final Checks checks;
  private final ClauseChecks clauseChecks;
  private final Typing typing;
  private final Ghosts ghosts;

  public Points(
      Program program,
      Hierarchy hierarchy,
      Emitter out,
      Heap heap,
      Claims claims,
      Blocks blocks,
      Evaluator evaluator,
      Assignments assignments,
      Checks checks,
      ClauseChecks clauseChecks,
      Typing typing,
      Ghosts ghosts) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.claims = claims;
    this.blocks = blocks;
    this.evaluator = evaluator;
    this.assignments = assignments;
    this.checks = checks;
    this.clauseChecks = clauseChecks;
    this.typing = typing;
    this.ghosts = ghosts;
  }

  /** The place before an instruction. */
  record Point(Activation run, int index, Site site) {}

  void translate(Point point, Statement statement) {
    Activation run = point.run();
    int index = point.index();
    Env env = run.envAt(index);
    boolean checked = run.outer.rigor() == Site.Rigor.CHECKED;
    if (statement instanceof Statement.Assign set) {
      assign(point, set, env);
    } else if (statement instanceof Statement.Label label) {
      blocks.start(point, label);
    } else if (!checked || statement instanceof Statement.Loop) {
      return;
    } else if (statement instanceof Statement.BlockEnd end) {
      blocks.end(point, end);
    } else if (statement instanceof Statement.Havoc havoc) {
      blocks.havoc(point, havoc.frame());
    } else {
      claims.translate(statement, env, () -> run.watches(index));
    }
  }

  private void assign(Point point, Statement.Assign set, Env env) {
    Activation run = point.run();
    Site site =
        point.site().inlined() ? point.site() : point.site().at(Place.of(set.value().span()));
    Expr target = set.target();
    List<Value> parts =
        target instanceof Expr.Ghost
            ? List.of()
            : Exprs.children(target).stream().map(part -> evaluate(part, set, site, env)).toList();
    Term value = value(set, site, env);
    if (target instanceof Expr.Ghost ghost) {
      assignments.permitLocal(run, site, point.index(), target);
      out.assign(run.variables.ghost(ghost.variable()), value);
      return;
    }
    require(evaluator.evaluate(target, env), set, site);
    if (target instanceof Expr.Field named) {
      FieldInfo field = hierarchy.field(named.field());
      if (field.node() != null || field.isModel()) {
        throw new Unsupported(
            "a set statement for " + field.name() + ", which is not a ghost field");
      }
      checks.storesNonNull(
          site,
          typing.nonNull(value, field.type(), Math.min(1, program.nullity().of(field)), env),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  "this can store null in " + field.name() + ", which is declared non-null"));
      assignments.field(site, field, parts.isEmpty() ? null : parts.get(0), value);
    } else {
      permitGhost(site, ((Expr.Element) target).array(), parts.get(0).term(), env);
      assignments.element(
          site,
          target.type(),
          parts.get(0).term(),
          parts.get(1).term(),
          value,
          () -> BmlPrinter.print(((Expr.Element) target).array()));
    }
  }

  /** An array may be written only if no code sees it. */
  private void permitGhost(Site site, Expr array, Term value, Env env) {
    if (array instanceof Expr.Field named && ghosts.hasOwnArrays(hierarchy.field(named.field()))) {
      assignments.partOf(
          site,
          hierarchy.field(named.field()),
          named.receiver() == null ? null : evaluator.evaluate(named.receiver(), env));
      return;
    }
    out.runOwing(
        Gap.limit("the verifier's rule for which arrays are ghost state"),
        () ->
            checks.require(
                site,
                Symbols.GHOST.apply(value),
                () ->
                    site.obligation(
                            ProblemKind.FRAME,
                            "this set statement can write an array that the code also sees")
                        .help("write only arrays that a specification has made, such as a clone")));
  }

  private Term value(Statement.Assign set, Site site, Env env) {
    Type type = set.target().type();
    Term before = out.keep(Heap.ALLOCATED);
    Term value = evaluate(set.value().expr(), set, site, env.allocating()).term();
    if (Sorts.isObject(type)
        && Exprs.contains(set.value().expr(), part -> HeapUse.of(part).mayAllocate())) {
      heap.grow();
      out.assume(
          Reason.JML_OPERATOR,
          Terms.and(
              typing.exists(value, State.NOW),
              Terms.implies(Arithmetic.le(before, value), Symbols.GHOST.apply(value))));
    }
    typing.admitNew(set.value().expr(), value, type);
    if (type.isIntegral()) {
      Sort sort = Sorts.of(type);
      boolean fits = require(new Value(value, type, Arithmetic.inRange(sort, value)), set, site);
      return out.keep(fits ? Arithmetic.fits(sort, value) : Arithmetic.wrap(sort, value));
    }
    return value;
  }

  private Value evaluate(Expr expr, Statement.Assign set, Site site, Env env) {
    Value value = evaluator.evaluate(expr, env);
    require(value, set, site);
    return new Value(
        value.term().sort() == Sort.Scalar.INTEGER && !(expr.type() instanceof Type.ValueType)
            ? value.term()
            : out.keep(value.term()),
        value.type());
  }

  private boolean require(Value value, Statement.Assign set, Site site) {
    if (site.rigor() == Site.Rigor.TRUSTED) {
      out.assume(Reason.VERIFIED_CALLEE, value.defined());
      return true;
    }
    return clauseChecks.defined(
        value,
        Terms.TRUE,
        () -> ClauseChecks.text("set " + BmlPrinter.print(set.target()) + " =", set.value(), -1));
  }
}
