package dev.bml.verifier.effect;

import dev.bml.attributes.Expr;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.support.Memo;
import java.util.Optional;

/**
 * The expressions that the code of methods and of static initialisers amounts to. Safe on many
 * threads.
 */
public final class Definitions {
  private final EffectAnalysis analysis;
  private final Memo<MethodInfo, Optional<Decompiler.Definition>> methods = new Memo<>();
  private final Memo<FieldInfo, Optional<Expr>> constants = new Memo<>();

  public Definitions(EffectAnalysis analysis) {
    this.analysis = analysis;
  }

  /** A method without loops and writes, as a formula. */
  public Optional<Decompiler.Definition> of(MethodInfo method) {
    return methods.get(method, unused -> Decompiler.define(analysis, method));
  }

  /** The call or {@code new} of the JDK's that gave a constant its value. */
  public Optional<Expr> of(FieldInfo field) {
    return constants.get(field, unused -> Constants.of(analysis, field));
  }
}
