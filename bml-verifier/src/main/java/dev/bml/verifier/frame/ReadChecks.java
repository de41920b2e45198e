package dev.bml.verifier.frame;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Holds what a callee or a model method's body reads to the {@code accessible} clauses in force.
 */
public final class ReadChecks {

  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Evaluator evaluator;
  private final FrameChecks frameChecks;
  private final Regions frameRegions;

  public ReadChecks(
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Evaluator evaluator,
      FrameChecks frameChecks,
      Regions frameRegions) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.evaluator = evaluator;
    this.frameChecks = frameChecks;
    this.frameRegions = frameRegions;
  }

  public void call(Call call) {
    Site site = call.site();
    Contract contract = call.contract();
    if (site.routine().accessible.isEmpty() || contract.has(Modifier.FUNCTION)) {
      return;
    }
    Contract.Case bounded = contract.accessible();
    Effects effects = analysis.effects(call.target(), call.types(), call.instruction());
    List<Region> regions;
    if (contract.getter() != null && call.receiver() != null) {
      regions = List.of(new Region.Cell(contract.getter(), call.receiver().term()));
    } else if (bounded != null && !call.allocates()) {
      regions =
          frameRegions.named(
              Objects.requireNonNull(bounded.spec().accessible()).locations(), call.env());
    } else {
      regions =
          effects.has(Effects.Flag.READS_ALL)
              ? List.of(new Region.Everything())
              : effects.reads().stream().<Region>map(Region.Anywhere::new).toList();
    }
    regions.forEach(
        region ->
            frameChecks.permitRead(
                site, region, () -> call.callee() + " may read " + region.describe()));
  }

  private void call(Site site, Expr.Call call, Env env) {
    Value receiver = call.receiver() == null ? null : evaluator.evaluate(call.receiver(), env);
    List<Value> arguments =
        call.arguments().stream().map(argument -> evaluator.evaluate(argument, env)).toList();
    Program.Target target =
        program.target(call.method(), null, receiver != null && !call.special());
    if (target != null) {
      call(Call.implicit(site, target, receiver, arguments, false));
    }
  }

  /** For a member whose footprint does not hold here. */
  public void anything(Site site, Expr expr) {
    frameChecks.permitRead(
        site,
        new Region.Everything(),
        () ->
            "where the invariants of its object are broken, "
                + BmlPrinter.print(expr)
                + " may read anything");
  }

  /** What the outermost operator of an expression reads. */
  public void part(Site site, Expr expr, Env env) {
    Function<Integer, Term> operand =
        i -> evaluator.evaluate(Exprs.children(expr).get(i), env).term();
    Region region =
        switch (HeapUse.of(expr)) {
          case FIELD -> {
            Expr.Field read = (Expr.Field) expr;
            FieldInfo field = hierarchy.field(read.field());
            Frame footprint = field.footprint();
            if (footprint != null) {
              Value holder =
                  read.receiver() == null ? null : evaluator.evaluate(read.receiver(), env);
              frameRegions
                  .named(footprint.locations(), env.ofCall(holder, List.of()))
                  .forEach(
                      part ->
                          frameChecks.permitRead(
                              site, part, () -> "this reads " + BmlPrinter.print(expr)));
              yield null;
            }
            yield new Region.Cell(
                field, Heap.holder(field, read.receiver() == null ? Terms.NULL : operand.apply(0)));
          }
          case ELEMENT -> {
            Term index = operand.apply(1);
            yield new Region.Slice(expr.type(), operand.apply(0), index, index);
          }
          case ALL_ELEMENTS ->
              new Region.Slice(HeapUse.elementType(expr), operand.apply(0), null, null);
          case INVARIANTS, CONSTRUCTOR, CONCATENATION, QUANTIFIER ->
              HeapUse.readsUnnamed(expr, analysis::isImmutable) ? new Region.Everything() : null;
          case CALL -> {
            call(site, (Expr.Call) expr, env);
            yield null;
          }
          case NONE, NEW_ARRAY -> null;
        };
    if (region != null) {
      frameChecks.permitRead(site, region, () -> "this reads " + BmlPrinter.print(expr));
    }
  }
}
