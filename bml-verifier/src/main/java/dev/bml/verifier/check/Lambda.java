package dev.bml.verifier.check;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.NonNullValues;
import dev.bml.verifier.effect.Pipelines;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** A lambda or method reference that the code has made. */
public final class Lambda {
  public final LambdaSite shape;
  public final Code code;
  public final AbstractInsnNode at;
  public final Site site;
  public final List<Value> captured;

  /** What it calls, or null if that is not at hand. */
  public final Program.@Nullable Target target;

  public final Effects effects;

  /** What the same run of the code has made for the stream that the lambda may be a stage of. */
  public final Stages stages;

  /** The lambdas and ranges that one run of a method's code has made, by their instructions. */
  public record Stages(
      Map<AbstractInsnNode, Lambda> lambdas, Map<AbstractInsnNode, List<Value>> ranges) {}

  public Lambda(
      Code code,
      AbstractInsnNode at,
      Site site,
      List<Value> captured,
      Program.@Nullable Target target,
      Effects effects,
      Stages stages) {
    this.shape = Objects.requireNonNull(LambdaSite.of(at));
    this.code = code;
    this.at = at;
    this.site = site;
    this.captured = captured;
    this.target = target;
    this.effects = effects;
    this.stages = stages;
  }

  public boolean isHarmless() {
    return effects.writesNothing();
  }

  /** Whether its code is verified where it is made, here or in the verification of that method. */
  public boolean isVerified() {
    return site.rigor() != Site.Rigor.EXPOSED && target != null && !target.contract().isJdk();
  }

  /** Whether the JDK hands it null in this position, to say that there is no value. */
  public boolean isGivenNull(int position) {
    return Pipelines.taker(code, at)
        .filter(call -> JdkFunctions.passesNull(call, position))
        .isPresent();
  }

  /**
   * Under an interface without a contract, a parameter is non-null unless the lambda tests it for
   * null or is given null.
   */
  public List<Integer> nonNullParameters(Codes codes) {
    List<Integer> own = NonNullValues.ofParameters(codes, shape, target);
    return IntStream.range(0, own.size()).mapToObj(i -> isGivenNull(i) ? 0 : own.get(i)).toList();
  }
}
