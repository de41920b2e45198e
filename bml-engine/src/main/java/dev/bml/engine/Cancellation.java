package dev.bml.engine;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets another thread stop one run, as an editor does when the text changes. */
public final class Cancellation {
  private @Nullable Thread running;
  private boolean cancelled;

  /** May be called at any time, from any thread. */
  public synchronized void cancel() {
    cancelled = true;
    if (running != null) {
      running.interrupt();
    }
  }

  /**
   * Does the work on this thread. Put it inside {@link GateRun#run}, so that no report is written.
   *
   * @throws CancellationException if {@link #cancel} is called before the work has ended
   */
  public <T> T run(Supplier<T> work) {
    enter();
    T result;
    try {
      result = work.get();
    } catch (RuntimeException e) {
      leave();
      throw e;
    }
    // An interrupted read looks like bad input, so a late result is not to be trusted either.
    leave();
    return result;
  }

  private synchronized void enter() {
    requireNotCancelled();
    running = Thread.currentThread();
  }

  private synchronized void leave() {
    running = null;
    if (cancelled) {
      Thread.interrupted(); // The interrupt was ours, and must not hit the thread's next task.
    }
    requireNotCancelled();
  }

  private void requireNotCancelled() {
    if (cancelled) {
      throw new CancellationException("cancelled");
    }
  }
}
