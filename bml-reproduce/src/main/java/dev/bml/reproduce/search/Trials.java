package dev.bml.reproduce.search;

import dev.bml.reproduce.input.Choices;
import dev.bml.reproduce.input.Inputs;
import dev.bml.reproduce.input.Plan;
import dev.bml.reproduce.input.Target;
import dev.bml.reproduce.input.Unbuildable;
import dev.bml.reproduce.job.Goal;
import dev.bml.reproduce.job.Job;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.load.Meter;
import dev.bml.reproduce.load.Probes;
import dev.bml.reproduce.run.Run;
import dev.bml.reproduce.run.Runner;
import dev.bml.reproduce.run.Sighting;
import dev.bml.reproduce.run.Symptoms;
import dev.bml.reproduce.script.Script;
import dev.bml.runtime.record.NotExecuted;
import dev.bml.verifier.result.ProblemKind;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tries inputs for one job, and keeps count. */
final class Trials {
  /** The steps that one run may take. The problem's own values get {@link #LONG_RUN}. */
  static final long SHORT_RUN = 100_000;

  static final long LONG_RUN = 20_000_000;

  private static final int REPEATS = 16;

  private final Job job;
  private final Supplier<CheckedLoader> loaders;
  private final Meter meter = Probes.meter();
  private final Map<String, Integer> reasons = new LinkedHashMap<>();
  private Scene scene;
  private int runs;
  private int undecided;
  private String whyUndecided = "";
  private long steps;

  private record Scene(Plan plan, Runner runner, Symptoms symptoms) {}

  /**
   * One set of inputs and its run.
   *
   * @param script null if the inputs could not be drawn
   * @param novel whether it took a way through the code that no earlier one took
   */
  record Trial(
      Map<String, String> choices,
      long allowed,
      @Nullable Script script,
      Run run,
      @Nullable Sighting sighting,
      boolean novel) {
    boolean ranOut() {
      return run instanceof Run.Inconclusive nothing
          && nothing.called()
          && nothing.reason().endsWith(" steps");
    }

    boolean asShown() {
      return run instanceof Run.Ended ended && ended.asShown();
    }
  }

  /** The supplier gives a loader in which no run has left anything behind. */
  Trials(Job job, Supplier<CheckedLoader> loaders) {
    this.job = job;
    this.loaders = loaders;
    this.scene = scene(job, loaders.get());
    meter.forgetEdges();
  }

  private static Scene scene(Job job, CheckedLoader loader) {
    Target target = new Target(loader, job.className(), job.method(), job.descriptor());
    Plan plan = new Plan(target, job.goal());
    boolean ofInvariant =
        job.goal() instanceof Goal.Reported problem && problem.kind() == ProblemKind.INVARIANT;
    return new Scene(plan, new Runner(plan, ofInvariant), new Symptoms(target));
  }

  Plan plan() {
    return scene.plan();
  }

  /** How many inputs were sound, and ran to the end. */
  int runs() {
    return runs;
  }

  long steps() {
    return steps;
  }

  /** Why most of the other inputs showed nothing. */
  Optional<String> commonestReason() {
    return reasons.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Why the problem's clause had no value, if it had none in any run. */
  Optional<String> neverDecided() {
    return runs > 0 && undecided == runs ? Optional.of(whyUndecided) : Optional.empty();
  }

  Trial attempt(Choices choices, long allowed, boolean withValues) {
    meter.start(allowed);
    Script script = null;
    Run run;
    try {
      script = Inputs.draw(scene.plan(), choices);
      run = scene.runner().run(script, withValues);
    } catch (Unbuildable e) {
      run = new Run.Inconclusive(String.valueOf(e.getMessage()), false);
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      // An initialiser, or a collection that the JDK wraps around the user's, can throw anything.
      run =
          new Run.Inconclusive(
              Objects.requireNonNullElse(meter.stopped(), "building the inputs throws " + e),
              false);
    }
    steps += meter.used();
    count(run);
    Sighting sighting =
        run instanceof Run.Ended ended ? scene.symptoms().of(job.goal(), ended) : null;
    return new Trial(choices.made(), allowed, script, run, sighting, meter.foundNewEdge());
  }

  private void count(Run run) {
    if (run instanceof Run.Inconclusive nothing) {
      reasons.merge(nothing.reason(), nothing.called() ? 1000 : 1, Integer::sum);
      steps += nothing.reason().endsWith("Error") ? SHORT_RUN : 0;
      return;
    }
    runs++;
    for (NotExecuted entry : ((Run.Ended) run).passedOver()) {
      if (isSought(entry)) {
        undecided++;
        whyUndecided = entry.reason();
      }
    }
  }

  boolean isSought(NotExecuted entry) {
    return job.goal() instanceof Goal.Reported problem
        && problem.clause() != null
        && problem.clause().is(entry.clause().file(), entry.clause().line(), entry.clause().text());
  }

  /** Whether the same inputs sometimes do not fail, as where the code shuffles or reads a clock. */
  boolean isFlaky(Trial trial) {
    long limit = steps + SHORT_RUN;
    for (int i = 0; i < REPEATS && steps < limit && plan().target().code() != null; i++) {
      if (attempt(new Choices(trial.choices(), Map.of(), null), trial.allowed(), false).sighting()
          == null) {
        return true;
      }
    }
    return false;
  }

  /** Runs the same inputs where no earlier trial has changed a static field, as a test will. */
  Trial again(Trial trial) {
    CheckedLoader loader = loaders.get();
    if (loader != scene.plan().target().loader()) {
      scene = scene(job, loader);
    }
    return attempt(new Choices(trial.choices(), Map.of(), null), trial.allowed(), true);
  }
}
