package dev.bml.verifier.check;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private final PointsTo pointsTo;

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
      Stages stages,
      PointsTo pointsTo) {
    this.pointsTo = pointsTo;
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
    return site.rigor() != Site.Rigor.EXPOSED && target != null;
  }

  /** For each parameter under an interface without a contract: 1 if no null gets there, else 0. */
  public List<Integer> nonNullParameters() {
    Body body = pointsTo.solution().lambda(at);
    return IntStream.range(0, shape.instantiated().parameterTypes().size())
        .mapToObj(
            i ->
                body != null && pointsTo.nulls().isTrusted(body.parameters.get(captured.size() + i))
                    ? 1
                    : 0)
        .toList();
  }

  /** For a method reference, the op that relies on its result not being null, if there is one. */
  public Optional<Operation> reliesOnResult() {
    return Stream.ofNullable(pointsTo.solution().lambda(at))
        .filter(Body::isReference)
        .flatMap(body -> body.ops(Operation.Kind.RETURN))
        .flatMap(exit -> pointsTo.nulls().demands(exit).values().stream())
        .findFirst();
  }

  /**
   * For the predicate of a filter, the op that relies on its letting no null through, if there is
   * one.
   */
  public Optional<Operation> reliesOnFilter() {
    return Stream.ofNullable(pointsTo.solution().at(at))
        .flatMap(made -> pointsTo.nulls().demands(made).values().stream())
        .findFirst();
  }
}
