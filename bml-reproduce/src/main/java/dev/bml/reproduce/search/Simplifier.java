package dev.bml.reproduce.search;

import dev.bml.reproduce.input.Choices;
import dev.bml.reproduce.script.Script;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import dev.bml.reproduce.script.Viewpoint;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes failing inputs easy to read: small, and built by constructors and methods where those give
 * the same state. Inputs that agree with the problem's values go on agreeing.
 */
final class Simplifier {
  private static final int MAX_SHRINKS = 150;
  private static final int REBUILDS = 60;
  private static final long MAX_STEPS = 3_000_000;

  private final Trials trials;
  private final Random random;
  private final Viewpoint viewpoint;
  private final boolean keepsValues;
  private final long stepLimit;
  private Trials.Trial best;

  private Simplifier(Trials trials, Random random, Trials.Trial found, boolean keepsValues) {
    this.trials = trials;
    this.random = random;
    this.viewpoint = trials.plan().target().viewpoint();
    this.keepsValues = keepsValues;
    this.stepLimit = trials.steps() + MAX_STEPS;
    this.best = found;
  }

  static Trials.Trial simplify(
      Trials trials, Random random, Trials.Trial found, boolean keepsValues) {
    Simplifier simplifier = new Simplifier(trials, random, found, keepsValues);
    simplifier.shrink();
    for (String path : found.choices().keySet()) {
      if (path.endsWith(Choices.MADE_BY)) {
        simplifier.rebuild(path.substring(0, path.length() - Choices.MADE_BY.length()));
      }
    }
    simplifier.shrink();
    if (simplifier.best.choices().equals(found.choices())) {
      return found;
    }
    Trials.Trial confirmed = trials.again(simplifier.best);
    return simplifier.fails(confirmed) ? confirmed : found;
  }

  /** Takes the simplest for each choice in turn. */
  private void shrink() {
    for (String path : best.choices().keySet().stream().limit(MAX_SHRINKS).toList()) {
      String now = best.choices().get(path);
      if (now == null
          || path.endsWith(Choices.MADE_BY)
          || path.equals(Choices.CONSTRUCT)
          || (keepsValues && trials.plan().given().containsKey(path))) {
        continue;
      }
      for (String simpler : simpler(path, now)) {
        Map<String, String> preset = new HashMap<>(best.choices());
        preset.put(path, simpler);
        if (accept(new Choices(preset, Map.of(), null), 0)) {
          break;
        }
      }
    }
  }

  private static List<String> simpler(String path, String now) {
    if (now.equals(Choices.YES)) {
      return List.of(Choices.NO);
    } else if (now.startsWith(Choices.SAME)) {
      return List.of(Choices.NEW);
    } else if (now.startsWith("\"")) {
      return List.of("\"\"", "\"a\"").subList(0, Math.min(2, now.length() - 2));
    } else if (!now.matches("-?\\d{1,19}")) {
      return List.of();
    }
    boolean counts =
        path.endsWith(Choices.LENGTH)
            || path.endsWith(Choices.SIZE)
            || path.endsWith(Choices.CALLS);
    BigInteger size = new BigInteger(now).abs();
    return IntStream.of(0, 1, counts ? 3 : -1, 2)
        .filter(small -> size.compareTo(BigInteger.valueOf(Math.abs(small))) > 0)
        .boxed()
        .sorted(Comparator.comparingInt(Math::abs))
        .map(String::valueOf)
        .toList();
  }

  /** Tries other ways to make the object at the path. */
  private void rebuild(String path) {
    List<String> state =
        best.choices().entrySet().stream()
            .filter(
                choice ->
                    choice.getKey().startsWith(path + ".")
                        && choice.getValue().matches("-?\\d.*|\".*|true"))
            .map(Map.Entry::getValue)
            .toList();
    for (int i = 0; i < REBUILDS && needsReflection(path); i++) {
      Map<String, String> preset = new HashMap<>(best.choices());
      preset
          .keySet()
          .removeIf(key -> key.startsWith(path + " ") && !key.equals(path + Choices.IS_SET));
      preset.put(Choices.CONSTRUCT, Choices.YES);
      preset.put(path + Choices.CALLS, Integer.toString(i < 6 ? 0 : i < REBUILDS / 2 ? 1 : 2));
      if (i % 2 == 0 && !state.isEmpty()) {
        // A setter, or a method like deposit, gives a field the value of its argument.
        preset.put(path + " call 0 argument 0", state.get(random.nextInt(state.size())));
      }
      for (Step step : script(best).setUp()) {
        if (step instanceof Step.Assign assign
            && assign.holder() instanceof Term.Variable holder
            && holder.path().equals(path)
            && i != 1
            && !viewpoint.canAssign(assign.field())) {
          preset.put(assign.field().path(path) + Choices.IS_SET, Choices.NO);
        }
      }
      accept(new Choices(preset, Map.of(), i < 2 ? null : random), 1);
    }
  }

  private boolean needsReflection(String path) {
    return script(best).setUp().stream()
        .anyMatch(
            step ->
                (step instanceof Step.Allocate blank && blank.result().path().equals(path))
                    || (step instanceof Step.Assign assign
                        && assign.holder() instanceof Term.Variable holder
                        && holder.path().equals(path)
                        && !viewpoint.canAssign(assign.field())));
  }

  /** Keeps the trial if it fails too, and has at least so many fewer steps that need reflection. */
  private boolean accept(Choices choices, int gain) {
    if (trials.steps() > stepLimit) {
      return false;
    }
    Trials.Trial trial = trials.attempt(choices, best.allowed(), keepsValues);
    boolean better =
        fails(trial)
            && viewpoint.hiddenSteps(script(trial)) + gain <= viewpoint.hiddenSteps(script(best));
    best = better ? trial : best;
    return better;
  }

  private boolean fails(Trials.Trial trial) {
    return trial.sighting() != null && (trial.asShown() || !keepsValues);
  }

  private static Script script(Trials.Trial trial) {
    return Objects.requireNonNull(trial.script());
  }
}
