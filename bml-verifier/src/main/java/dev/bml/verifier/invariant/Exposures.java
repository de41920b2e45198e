package dev.bml.verifier.invariant;

import dev.bml.attributes.Type;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.alias.SharedPart;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.MadeLambdas;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out which objects and classes a callee may get at. */
final class Exposures {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;
  private final Aliasing aliasing;
  private final MadeLambdas madeLambdas;

  Exposures(
      Task task,
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Aliasing aliasing,
      MadeLambdas madeLambdas) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.aliasing = aliasing;
    this.madeLambdas = madeLambdas;
  }

  /** What the callee may get at; {@code all} is when its frame is everything. */
  Exposure of(Call call, Effects effects, Term all) {
    Contract contract = call.contract();
    if (contract.isHelper()) {
      // The helper answers for what it is handed, but cannot know what else its callees meet.
      List<Type> declared = call.method().signature().parameterTypes();
      Stream<Value> arguments =
          IntStream.range(0, declared.size())
              .filter(
                  i -> hierarchy.known(declared.get(i)).filter(type -> !type.isJdk()).isPresent())
              .mapToObj(call.arguments()::get);
      return new Exposure(
          Terms.bool(
              effects.has(Effects.Flag.SEES_ALL)
                  && analysis.implementations(call.target()).has(Effects.Flag.SEES_ALL)),
          effects.assumes(),
          contract.type(),
          false,
          null,
          Stream.concat(Stream.ofNullable(call.receiver()), arguments).toList(),
          List.of(),
          Terms.TRUE,
          true);
    }
    Set<ClassInfo> classes = new LinkedHashSet<>(effects.sees());
    boolean handed = !contract.isJdk() && !call.method().isConstructor();
    if (!contract.isJdk()) {
      classes.addAll(new Mentions(program).add(contract).classesAtAnyDepth());
      classes.removeIf(
          type ->
              type.isJdk()
                  || (call.method().isConstructor()
                      && !effects.sees().contains(type)
                      && type.equals(contract.type())));
    }
    List<Value> objects =
        handed
            ? call.operands().stream()
                .filter(value -> value.type() instanceof Type.ClassType)
                .toList()
            : List.of();
    objects.forEach(
        value ->
            hierarchy.known(value.type()).filter(type -> !type.isJdk()).ifPresent(classes::add));
    Term anything = effects.has(Effects.Flag.SEES_ALL) ? Terms.TRUE : all;
    boolean passesThis = call.passesThis();
    for (Lambda lambda : contract.isJdk() ? madeLambdas.reachedBy(call) : List.<Lambda>of()) {
      // Even one that writes nothing was verified under the invariants of what it reads.
      Exposure more = of(lambda);
      classes.addAll(more.classes());
      anything = Terms.or(anything, more.all());
      passesThis |= more.passesThis();
    }
    boolean reaches = handed || !anything.equals(Terms.FALSE) || !classes.isEmpty();
    return new Exposure(
        anything,
        classes,
        call.method().owner(),
        passesThis && reaches && (handed || contract.isJdk() || anything.equals(Terms.TRUE)),
        call.target().viaSuper() && !contract.isJdk() ? call.method().owner() : null,
        objects,
        shared(call),
        Terms.TRUE,
        false);
  }

  /**
   * A method of the holder itself keeps the holder's invariants, and so does one that writes
   * nothing.
   */
  private List<SharedPart> shared(Call call) {
    Contract contract = call.contract();
    Value self = call.site().routine().context.self;
    Value receiver = call.receiver();
    boolean own =
        self != null
            && receiver != null
            && receiver.term().equals(self.term())
            && !contract.isJdk();
    boolean idle =
        !call.shared().isEmpty()
            && !contract.isJdk()
            && !contract.pure()
            && call.method().hasCode()
            && analysis.implementations(call.target()).writesNothing();
    return call.shared().stream()
        .filter(
            part ->
                !idle
                    && (part.field().isStatic()
                        ? !part.field().owner().equals(call.method().owner()) || contract.isJdk()
                        : !own))
        .toList();
  }

  /**
   * Whether the bodies at hand of a part's method know nothing of the object that holds the part.
   */
  boolean ignoresItsHolder(Call call) {
    if (call.shared().isEmpty()
        || call.passesThis()
        || call.contract().isJdk()
        || !call.method().hasCode()) {
      return false;
    }
    Effects bodies = analysis.implementations(call.target());
    return !bodies.has(Effects.Flag.SEES_ALL)
        && bodies.sees().stream()
            .noneMatch(seen -> hierarchy.mayBeBoth(seen.type(), task.type().type()));
  }

  /** What the verification of a lambda takes to be in order. */
  Exposure of(Lambda lambda) {
    Effects effects = lambda.effects;
    Value self = lambda.site.routine().context.self;
    Set<ClassInfo> classes = new LinkedHashSet<>(effects.sees());
    boolean hasSelf =
        self != null
            && lambda.captured.stream().anyMatch(value -> value.term().equals(self.term()));
    if (hasSelf) {
      classes.add(task.type());
    }
    return Exposure.of(effects.has(Effects.Flag.SEES_ALL), classes, hasSelf)
        .sharing(
            hasSelf || lambda.isHarmless() ? List.of() : aliasing.reachedBy(lambda.code, lambda.at),
            Terms.TRUE);
  }
}
