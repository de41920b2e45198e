package dev.bml.verifier.run;

import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The methods of dependencies that are verified again, since they were verified without the inputs:
 * those in which the inputs' overrides, nulls or unusual collections make a difference.
 */
final class Dependencies {
  private final Program program;
  private final PointsTo pointsTo;

  /** For each, a place in the inputs that is the cause. */
  private final Map<MethodInfo, Place> causes = new LinkedHashMap<>();

  Dependencies(EffectAnalysis analysis) {
    this.program = analysis.program();
    this.pointsTo = analysis.pointsTo();
    if (program.hierarchy().atHand().stream().anyMatch(this::isVerifiedDependency)) {
      for (Body body : pointsTo.solution().bodies()) {
        if (isVerifiedDependency(body.method.owner())
            && program.policy().answersForItself(host(body).method)) {
          cause(body).ifPresent(place -> causes.putIfAbsent(host(body).method, place));
        }
      }
    }
  }

  Map<MethodInfo, Place> causes() {
    return causes;
  }

  private boolean isVerifiedDependency(ClassInfo type) {
    return type.origin() == ClassInfo.Origin.DEPENDENCY && program.policy().governs(type);
  }

  private Optional<Place> cause(Body body) {
    Stream<Body> run =
        body.method.isInitializer() && !body.isReference()
            ? pointsTo.calls().reachedFrom(List.of(body), Set.of()).stream()
            : body.ops.stream().flatMap(this::runUnawares);
    return run.filter(Dependencies::isInput)
        .map(code -> code.isLambda() ? code.maker().place() : code.method.place())
        .findFirst()
        .or(
            () ->
                body.ops.stream()
                    .flatMap(op -> pointsTo.nulls().demands(op).values().stream())
                    .filter(op -> isInput(op.body))
                    .map(Operation::place)
                    .findFirst())
        .or(() -> dependsOnAllCode(body) ? caller(host(body)) : Optional.empty());
  }

  /** A function that is called directly was taken to do anything, but to demand nothing. */
  private Stream<Body> runUnawares(Operation call) {
    Program.Target target = call.target();
    boolean trusted =
        target != null
            && (target.method().isProtocol()
                || target.contract().isJdk()
                || target.contract().getter() != null);
    boolean direct = target != null && JdkFunctions.isFunction(target.method().owner().type());
    return Stream.concat(
        pointsTo.calls().callBacks(call).stream(),
        call.callees.stream().filter(callee -> trusted && !(direct && callee.isLambda())));
  }

  private boolean dependsOnAllCode(Body body) {
    return pointsTo.nulls().isOpenIn(body)
        || body.ops.stream()
            .anyMatch(op -> op.entersLibrary() && !pointsTo.unlawful().isSpared(op));
  }

  private Optional<Place> caller(Body body) {
    return pointsTo.calls().leadingTo(body).stream()
        .flatMap(each -> pointsTo.calls().callers(each).stream())
        .filter(call -> isInput(call.body))
        .map(Operation::place)
        .findFirst();
  }

  private static boolean isInput(Body body) {
    return body.method.owner().origin() == ClassInfo.Origin.INPUT;
  }

  private static Body host(Body body) {
    return body.isLambda() ? host(body.maker().body) : body;
  }
}
