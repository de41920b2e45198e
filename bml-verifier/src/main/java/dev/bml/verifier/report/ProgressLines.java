package dev.bml.verifier.report;

import dev.bml.verifier.Progress;
import dev.bml.verifier.result.MethodResult;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Says how far a run has come: nothing on a short one, then a line every few seconds. */
public final class ProgressLines implements Progress {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(5);

  private final Consumer<String> out;
  private final LongSupplier clock;
  private long last;
  private int refused;

  public ProgressLines(Consumer<String> out) {
    this(out, System::nanoTime);
  }

  ProgressLines(Consumer<String> out, LongSupplier clock) {
    this.out = out;
    this.clock = clock;
    this.last = clock.getAsLong();
  }

  @Override
  public synchronized void finished(MethodResult result, int done, int total) {
    if (!result.verdict().passes()) {
      refused++;
    }
    long now = clock.getAsLong();
    if (now - last >= INTERVAL && done < total) {
      last = now;
      out.accept(done + " of " + total + " methods done, " + refused + " not verified");
    }
  }
}
