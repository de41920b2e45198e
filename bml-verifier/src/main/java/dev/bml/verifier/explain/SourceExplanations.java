package dev.bml.verifier.explain;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.check.Explanations;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.spec.Env;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Explains problems in the terms of the source. */
public final class SourceExplanations implements Explanations {

  private final Hierarchy hierarchy;
  private final Watches watches;

  public SourceExplanations(Hierarchy hierarchy, Watches watches) {
    this.hierarchy = hierarchy;
    this.watches = watches;
  }

  @Override
  public List<Watch> inputs(Routine routine) {
    return watches.inputs(routine);
  }

  @Override
  public List<Watch> watches(Expr clause, Env env) {
    return watches.of(clause, env);
  }

  @Override
  public String name(Code code, Slot operand) {
    Expr expr = describer(code).value(operand);
    return expr == null || Exprs.contains(expr, SourceExplanations::isUnnamed)
        ? "this value"
        : BmlPrinter.print(expr).replaceAll("\\bval\\$|\\bthis\\$\\d+\\.", "");
  }

  @Override
  public @Nullable String condition(Code code, int jump) {
    Expr taken = describer(code).condition(jump);
    if (taken == null
        || Exprs.contains(
            taken,
            part ->
                isUnnamed(part)
                    || (part instanceof Expr.Field field
                        && field.field().name().startsWith("$")))) {
      return null;
    }
    // javac jumps when the written condition is false.
    return BmlPrinter.print(Expressions.not(taken));
  }

  @Override
  public String advice(MethodInfo callee) {
    return StubAdvice.advice(callee);
  }

  private Describer describer(Code code) {
    return new Describer(hierarchy, code, index -> null);
  }

  private static boolean isUnnamed(Expr expr) {
    return expr instanceof Expr.Local local && local.name().equals("local" + local.slot());
  }

  @Override
  public Optional<Watch> shown(Expr expr, Env env) {
    return watches.shown(expr, env);
  }
}
