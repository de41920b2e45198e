package dev.bml.reproduce.search;

import dev.bml.reproduce.input.Choices;
import dev.bml.reproduce.run.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a failing input: the problem's values first, then ways to fill in what they leave open,
 * then inputs near them, and small ones. Inputs that get somewhere new are varied further.
 */
final class Search {
  private static final int STEPS_PER_TRIAL = 10_000;
  private static final int TRIALS_PER_LONG_RUN = 600;
  private static final int MIN_UNTIL_ONE_RUNS = 300;
  private static final int MAX_KEPT = 64;
  private static final int MAX_REPEATS = 30;
  private static final int MAX_UNCONFIRMED = 5;

  private final Trials trials;
  private final Random random;
  private final Map<String, String> given;
  private final List<Map<String, String>> kept = new ArrayList<>();
  private final Set<Map<String, String>> tried = new HashSet<>();
  private final int budget;
  private int repeats;
  private int longRuns;
  private int unconfirmed;

  Search(Trials trials, Random random, int budget) {
    this.trials = trials;
    this.random = random;
    this.given = trials.plan().given();
    this.budget = budget;
    this.longRuns = budget / TRIALS_PER_LONG_RUN;
  }

  /** Null if there is none within the budget. */
  Trials.@Nullable Trial run(boolean hasValues) {
    Trials.Trial near = null;
    if (trials.plan().target().code() == null) {
      // A class is initialised once, so this trial is its own confirmation.
      near = trials.attempt(new Choices(Map.of(), Map.of(), null), Trials.LONG_RUN, true);
      return near.sighting() == null ? null : near;
    }
    for (String variant : List.of("", Choices.NEW_STRINGS, Choices.USE_RESULT, Choices.CONSTRUCT)) {
      Map<String, String> preset = new HashMap<>(given);
      preset.put(variant, Choices.YES);
      Trials.Trial found =
          attempt(
              new Choices(preset, Map.of(), null),
              hasValues && variant.isEmpty() ? Trials.LONG_RUN : Trials.SHORT_RUN);
      if (found != null && (found.asShown() || !hasValues)) {
        return found;
      }
      near = near != null ? near : found;
    }
    long limit = trials.steps() + (long) budget * STEPS_PER_TRIAL;
    int used = 0;
    int otherwise = 0;
    for (;
        hasValues
            && !given.isEmpty()
            && used < budget / 4
            && otherwise < MAX_UNCONFIRMED
            && goesOn(limit - (long) budget * STEPS_PER_TRIAL / 2);
        used++) {
      Trials.Trial found =
          attempt(
              random.nextBoolean() ? varied(given) : new Choices(given, Map.of(), random),
              Trials.SHORT_RUN);
      if (found != null && found.asShown()) {
        return found;
      }
      otherwise += found == null ? 0 : 1;
      near = near != null ? near : found;
    }
    for (repeats = 0;
        near == null
            && used < Math.max(budget, trials.runs() == 0 ? MIN_UNTIL_ONE_RUNS : 0)
            && goesOn(limit);
        used++) {
      near = attempt(next(), Trials.SHORT_RUN);
    }
    return near;
  }

  /** A method with few inputs soon has had them all. */
  private boolean goesOn(long stepLimit) {
    return repeats < MAX_REPEATS && unconfirmed < MAX_UNCONFIRMED && trials.steps() < stepLimit;
  }

  private Choices next() {
    int roll = random.nextInt(10);
    if (roll < 2 && !given.isEmpty()) {
      return without(given, Map.of());
    }
    return roll < 6 ? varied(Map.of()) : new Choices(Map.of(), Map.of(), random);
  }

  private Choices varied(Map<String, String> pinned) {
    return kept.isEmpty()
        ? new Choices(pinned, Map.of(), random)
        : without(kept.get(random.nextInt(kept.size())), pinned);
  }

  /** The same choices but for a few, which are made anew. */
  private Choices without(Map<String, String> choices, Map<String, String> pinned) {
    Map<String, String> preset = new HashMap<>(choices);
    List<String> free =
        choices.keySet().stream()
            .filter(path -> !pinned.containsKey(path) && !path.endsWith(Choices.IS_SET))
            .toList();
    for (int changes = free.isEmpty() ? 0 : 1 + random.nextInt(3); changes > 0; changes--) {
      preset.remove(free.get(random.nextInt(free.size())));
    }
    preset.putAll(pinned);
    return new Choices(preset, choices, random);
  }

  private Trials.@Nullable Trial attempt(Choices choices, long steps) {
    Trials.Trial trial = trials.attempt(choices, steps, false);
    if (longRuns > 0 && steps == Trials.SHORT_RUN && trial.ranOut() && random.nextInt(3) == 0) {
      longRuns--;
      trial =
          trials.attempt(new Choices(trial.choices(), Map.of(), null), Trials.LONG_RUN / 4, false);
    }
    repeats = tried.add(trial.choices()) ? 0 : repeats + 1;
    if (trial.novel()
        || (trial.run() instanceof Run.Ended && repeats == 0 && random.nextInt(8) == 0)) {
      if (kept.size() == MAX_KEPT) {
        kept.remove(random.nextInt(MAX_KEPT / 2));
      }
      kept.add(trial.choices());
    }
    if (trial.sighting() == null) {
      return null;
    }
    Trials.Trial confirmed = trials.again(trial);
    unconfirmed += confirmed.sighting() == null ? 1 : 0;
    return confirmed.sighting() == null ? null : confirmed;
  }
}
