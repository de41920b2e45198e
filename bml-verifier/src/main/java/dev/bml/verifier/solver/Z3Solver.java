package dev.bml.verifier.solver;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Z3 in this process. The native library is loaded by the first query. */
public final class Z3Solver implements Solver {
  /**
   * Formulas live until their context closes, so the shared one is renewed after this much text.
   */
  private static final int SHARED_CHARACTERS = 2_000_000;

  private final ScheduledExecutorService clock;
  private @Nullable Z3Context shared;
  private long sharedSteps;
  private long sharedCharacters;

  /** The executor runs the clock that backs up the limit on steps. */
  public Z3Solver(ScheduledExecutorService clock) {
    this.clock = clock;
  }

  @Override
  public Answer check(Query query) {
    if (query.mode() != Mode.SHARED) {
      try (Z3Context context = new Z3Context(query.steps())) {
        return run(context, query);
      }
    }
    if (shared == null
        || shared.isAborted()
        || sharedSteps != query.steps()
        || sharedCharacters > SHARED_CHARACTERS) {
      close();
      shared = new Z3Context(query.steps());
      sharedSteps = query.steps();
      sharedCharacters = 0;
    }
    sharedCharacters += query.script().text().length();
    return run(shared, query);
  }

  private Answer run(Z3Context context, Query query) {
    long seconds = 10 + query.steps() / 100_000;
    ScheduledFuture<?> alarm = clock.schedule(context::abort, seconds, TimeUnit.SECONDS);
    try {
      return context.check(query.script(), query.mode() != Mode.TACTICS);
    } finally {
      alarm.cancel(false);
    }
  }

  @Override
  public void close() {
    if (shared != null) {
      shared.close();
      shared = null;
    }
  }
}
