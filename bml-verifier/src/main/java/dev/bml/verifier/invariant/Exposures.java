package dev.bml.verifier.invariant;

import dev.bml.attributes.Type;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.alias.Breach;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.Site;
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

  Exposures(
      Task task, Program program, Hierarchy hierarchy, EffectAnalysis analysis, Aliasing aliasing) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;
    this.aliasing = aliasing;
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
          breaches(call.site()),
          Terms.TRUE,
          true);
    }
    Set<ClassInfo> classes = new LinkedHashSet<>(effects.sees());
    boolean handed = !contract.isJdk() && !call.method().isConstructor();

    if (!contract.isJdk()) {
      classes.addAll(Mentions.reliedOnBy(program, contract));
      classes.removeIf(ClassInfo::isJdk);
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

    boolean reaches = handed || !anything.equals(Terms.FALSE) || !classes.isEmpty();
    return new Exposure(
        anything,
        classes,
        call.method().owner(),
        passesThis && reaches && (handed || contract.isJdk() || anything.equals(Terms.TRUE)),
        call.target().viaSuper() && !contract.isJdk() ? call.method().owner() : null,
        objects,
        breaches(call.site()),
        Terms.TRUE,
        false);
  }

  List<Breach> breaches(Site site) {
    return aliasing.breaches(site.at().own());
  }

  /** What the verification of a lambda takes to be in order, when the call at the site runs it. */
  Exposure of(Site site, Lambda lambda) {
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
        .breaching(breaches(site));
  }
}
