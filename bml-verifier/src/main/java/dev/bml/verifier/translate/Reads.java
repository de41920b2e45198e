package dev.bml.verifier.translate;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Functions;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;

/**
 * Holds what a callee or a model method's body reads to the {@code accessible} clauses in force.
 */
final class Reads {
  private final Translation t;
  private final Site site;

  Reads(Translation t, Site site) {
    this.t = t;
    this.site = site;
  }

  void call(Call call) {
    Contract contract = call.contract();
    if (site.scope().accessible.isEmpty() || contract.has(Modifier.FUNCTION)) {
      return;
    }
    Contract.Case bounded = Functions.accessible(contract);
    Effects effects = t.analysis.effects(call.target(), call.types());
    List<Region> regions;
    if (contract.getter() != null && call.receiver() != null) {
      regions = List.of(new Region.Cell(contract.getter(), call.receiver().term()));
    } else if (bounded != null && !call.allocates()) {
      regions =
          t.specs.regions.named(
              Objects.requireNonNull(bounded.spec().accessible()).locations(), call.env());
    } else {
      regions =
          effects.has(Effects.Flag.READS_ALL)
              ? List.of(new Region.Everything())
              : effects.reads().stream().<Region>map(Region.Anywhere::new).toList();
    }
    regions.forEach(
        region ->
            t.writes.permitRead(
                site, region, () -> call.callee() + " may read " + Outcomes.describe(region)));
  }

  /** What the outermost operator of an expression reads. */
  void part(Expr expr, Env env) {
    Region region;
    if (expr instanceof Expr.Field read) {
      FieldInfo field = t.hierarchy.field(read.field());
      Term object =
          read.receiver() == null ? Terms.NULL : t.specs.evaluate(read.receiver(), env).term();
      region = new Region.Cell(field, Heap.holder(field, object));
    } else if (expr instanceof Expr.Element read) {
      Term index = t.specs.evaluate(read.index(), env).term();
      region =
          new Region.Slice(read.type(), t.specs.evaluate(read.array(), env).term(), index, index);
    } else if (expr instanceof Expr.NonNullElements all) {
      Term array = t.specs.evaluate(Exprs.children(all).get(0), env).term();
      region = new Region.Slice(Type.ClassType.OBJECT, array, null, null);
    } else if (expr instanceof Expr.InvariantFor) {
      region = new Region.Everything();
    } else {
      if (expr instanceof Expr.Call call) {
        call(call, env);
      }
      return;
    }
    t.writes.permitRead(site, region, () -> "this reads " + BmlPrinter.print(expr));
  }

  private void call(Expr.Call call, Env env) {
    Value receiver = call.receiver() == null ? null : t.specs.evaluate(call.receiver(), env);
    List<Value> arguments =
        call.arguments().stream().map(argument -> t.specs.evaluate(argument, env)).toList();
    Program.Target target =
        t.program.target(call.method(), null, receiver != null && !call.special());
    if (target != null) {
      call(Call.implicit(site, target, receiver, arguments, false));
    }
  }
}
