package dev.bml.reproduce.search;

import dev.bml.attributes.BadInputException;
import dev.bml.reproduce.input.Unbuildable;
import dev.bml.reproduce.job.Answer;
import dev.bml.reproduce.job.Classes;
import dev.bml.reproduce.job.Goal;
import dev.bml.reproduce.job.Job;
import dev.bml.reproduce.junit.TestSource;
import dev.bml.reproduce.load.CheckedClasses;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.run.Assumptions;
import dev.bml.reproduce.run.Run;
import dev.bml.reproduce.run.Sighting;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.result.Reproduction;
import dev.bml.verifier.support.Unsupported;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.objectweb.asm.Opcodes;

/**
 * Does the jobs for one set of classes. It runs the user's code, so it belongs in the child JVM.
 */
public final class Workshop implements AutoCloseable {
  private final CheckedClasses classes;
  private CheckedLoader loader;
  private boolean used;

  public Workshop(Classes wanted) {
    classes = new CheckedClasses(wanted);
    loader = new CheckedLoader(classes);
  }

  public Answer answer(Job job) {
    try {
      // Only a loader that has not initialised the class can run its initialiser.
      used |= job.method().startsWith("<") && initialises(job);
      return search(job);
    } catch (Unbuildable | Unsupported e) {
      return Answer.notTried(String.valueOf(e.getMessage()));
    } catch (BadInputException e) {
      return Answer.notTried(e.diagnostic().file() + ": " + e.getMessage());
    } catch (LinkageError | TypeNotPresentException | MissingClassException e) {
      return Answer.notTried("a class cannot be loaded: " + e);
    }
  }

  private boolean initialises(Job job) {
    return job.method().equals("<clinit>")
        || classes
            .program()
            .hierarchy()
            .get(job.className().replace('.', '/'))
            .is(Opcodes.ACC_ENUM);
  }

  private CheckedLoader cleanLoader() {
    if (used || loader.hasState()) {
      closeLoader();
      loader = new CheckedLoader(classes);
      used = false;
    }
    return loader;
  }

  private Answer search(Job job) {
    Trials trials = new Trials(job, this::cleanLoader);
    Assumptions assumptions = new Assumptions(trials.plan().target());
    Optional<String> hopeless =
        assumptions.notExecuted().stream()
            .filter(trials::isSought)
            .findFirst()
            .map(entry -> unexecuted(entry.reason()))
            .or(assumptions::neverKnown);
    if (hopeless.isPresent()) {
      return Answer.notTried(hopeless.get());
    }
    Random random = new Random((job.className() + job.method() + job.descriptor()).hashCode());
    boolean hasValues = job.goal() instanceof Goal.Reported problem && !problem.open();
    Trials.Trial found = new Search(trials, random, job.trials()).run(hasValues);
    int runs = trials.runs();
    if (found == null) {
      return nothingFound(trials);
    }
    boolean asShown = hasValues && found.asShown();
    Trials.Trial simple = Simplifier.simplify(trials, random, found, asShown);
    Sighting sighting = Objects.requireNonNull(simple.sighting());
    return new Answer(
        Reproduction.Outcome.REPRODUCED,
        ((Run.Ended) simple.run()).values(),
        asShown,
        sighting.text(),
        runs,
        job.goal() instanceof Goal.Reported problem
            ? TestSource.write(
                trials.plan().target(),
                problem,
                Objects.requireNonNull(simple.script()),
                sighting,
                trials.isFlaky(simple))
            : null);
  }

  private static String unexecuted(String reason) {
    return "its clause is not executed: " + reason;
  }

  private static Answer nothingFound(Trials trials) {
    if (trials.neverDecided().isPresent()) {
      return Answer.notTried(unexecuted(trials.neverDecided().get()));
    } else if (trials.runs() == 0) {
      String reason = trials.commonestReason().orElse("");
      return reason.startsWith(Assumptions.UNKNOWN)
          ? Answer.notTried(reason)
          : Answer.notReproduced("no input could be run: " + reason, 0);
    }
    return Answer.notReproduced(
        trials.runs() + (trials.runs() == 1 ? " run" : " runs") + " did not show it",
        trials.runs());
  }

  private void closeLoader() {
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    closeLoader();
    classes.close();
  }
}
