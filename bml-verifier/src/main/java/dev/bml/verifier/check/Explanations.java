package dev.bml.verifier.check;

import dev.bml.attributes.Expr;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.spec.Env;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The words and values with which a problem is shown. No verdict rests on them. */
public interface Explanations {
  /** The parameters, and the fields that the method uses, at entry. */
  List<Watch> inputs(Routine routine);

  /**
   * The result, old values, fields and calls that a clause reads, as they are where it is checked.
   */
  List<Watch> watches(Expr clause, Env env);

  /** An operand in source terms. */
  String name(Code code, Slot operand);

  /** The condition of a conditional jump as it is written, if that can be told. */
  @Nullable String condition(Code code, int jump);

  /** What to do about a callee that has no contract. */
  String advice(MethodInfo callee);

  /** What a {@code show} statement adds, if it can be shown. */
  Optional<Watch> shown(Expr expr, Env env);
}
