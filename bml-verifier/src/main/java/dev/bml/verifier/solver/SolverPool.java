package dev.bml.verifier.solver;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.report.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Z3 for any number of threads. The first query starts a process, and more are started while
 * queries have to wait. Several runs can share a pool.
 */
public final class SolverPool implements Solver, AutoCloseable {
  /** A resource of each jar that a solver's process runs. */
  public static final List<String> CODE =
      List.of(
          "dev/bml/verifier/solver/Z3Server.class",
          "org/sosy_lab/java_smt/SolverContextFactory.class",
          "org/sosy_lab/common/ShutdownNotifier.class",
          "com/google/common/collect/ImmutableList.class",
          "com/google/common/util/concurrent/internal/InternalFutureFailureAccess.class",
          "com/microsoft/z3/Native.class",
          "tools/aqua/turnkey/support/TurnKey.class");

  private static final int MEGABYTES = 2048;

  /** A process is replaced after so many queries, which bounds whatever Z3 leaks. */
  private static final int QUERIES_PER_PROCESS = 50_000;

  /** Starting a process costs more than this, so a short run does better with one. */
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private final @Nullable Path prepared;
  private final int megabytes;
  private final LongFunction<Duration> timeForSteps;
  private final ScheduledThreadPoolExecutor clock =
      new ScheduledThreadPoolExecutor(1, task -> daemon(task, "bml-clock"));
  private final Set<SolverProcess> unready = new HashSet<>();
  private final Set<SolverProcess> alive = new HashSet<>();
  private final Deque<SolverProcess> idle = new ArrayDeque<>();
  private int starting;
  private int callers;
  private long waitedNanos;
  private boolean closed;
  private @Nullable BadInputException failure;

  public SolverPool() {
    this(null);
  }

  /** Uses a folder that {@link SolverCommand#prepare} has filled, if one is given. */
  public SolverPool(@Nullable Path prepared) {
    this(prepared, MEGABYTES, steps -> Duration.ofSeconds(10 + steps / 100_000));
  }

  /** The clock is only a backstop: a verdict that is the same on every run rests on the steps. */
  SolverPool(@Nullable Path prepared, int megabytes, LongFunction<Duration> timeForSteps) {
    this.prepared = prepared;
    this.megabytes = megabytes;
    this.timeForSteps = timeForSteps;
    clock.setRemoveOnCancelPolicy(true);
  }

  /** Starts a process in the background, for a caller that has other work to do first. */
  public synchronized void warmUp() {
    if (alive.isEmpty() && starting == 0) {
      start();
    }
  }

  /** Throws {@link BadInputException} if Z3 cannot run here. */
  @Override
  public Answer check(Query query) {
    for (int attempt = 0; ; attempt++) {
      SolverProcess process = take();
      Duration limit = timeForSteps.apply(query.steps());
      ScheduledFuture<?> alarm =
          clock.schedule(process::kill, limit.toMillis(), TimeUnit.MILLISECONDS);
      Answer answer = Answer.of(Outcome.ABORTED);
      boolean late;
      try {
        answer = process.ask(query);
      } catch (IOException e) {
        process.kill();
      } finally {
        late = alarm.getDelay(TimeUnit.NANOSECONDS) <= 0;
        alarm.cancel(false);
        release(process, !late && answer.outcome() != Outcome.ABORTED);
      }
      // Earlier queries may have left the process in a bad state, so this one has another chance.
      if (answer.outcome() != Outcome.ABORTED || late || process.served() == 1 || attempt > 0) {
        return answer;
      }
    }
  }

  private synchronized SolverProcess take() {
    callers++;
    try {
      while (!closed) {
        SolverProcess process = idle.poll();
        if (process != null) {
          return process;
        }
        int running = alive.size();
        if (running + starting == 0 && failure != null) {
          throw failure;
        } else if (failure == null
            && running + starting < callers
            && (running + starting == 0 || waitedNanos > PATIENCE_NANOS)) {
          start();
        }
        long before = System.nanoTime();
        wait(100);
        waitedNanos += running == 0 ? 0 : System.nanoTime() - before;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (BadInputException e) {
      callers--;
      throw e;
    }
    callers--;
    throw new CancellationException("the run was stopped");
  }

  private void release(SolverProcess process, boolean fit) {
    synchronized (this) {
      callers--;
      if (fit && process.served() < QUERIES_PER_PROCESS) {
        idle.push(process);
        notifyAll();
        return;
      }
      alive.remove(process);
      notifyAll();
    }
    process.kill();
  }

  private void start() {
    starting++;
    daemon(this::bringUp, "bml-solver-start").start();
  }

  private void bringUp() {
    SolverProcess process = null;
    try {
      process = spawn();
      process.awaitReady();
      started(process, null);
    } catch (IOException | RuntimeException e) {
      if (process != null) {
        process.kill();
      }
      started(
          process,
          new BadInputException(
              System.getProperty("java.io.tmpdir"),
              "Z3 cannot be started from this folder, which must be writable and allow programs"
                  + " (java.io.tmpdir sets another): "
                  + e));
    }
  }

  private synchronized SolverProcess spawn() throws IOException {
    if (closed) {
      throw new IOException("the run was stopped");
    }
    SolverProcess process = new SolverProcess(prepared, megabytes);
    unready.add(process);
    return process;
  }

  private synchronized void started(
      @Nullable SolverProcess process, @Nullable BadInputException error) {
    starting--;
    unready.remove(process);
    if (process != null && error == null) {
      alive.add(process);
      idle.push(process);
    } else {
      failure = error;
    }
    notifyAll();
  }

  /** Ends the processes at once, also those that are at work. */
  @Override
  public synchronized void close() {
    closed = true;
    unready.forEach(SolverProcess::kill);
    alive.forEach(SolverProcess::kill);
    clock.shutdownNow();
    notifyAll();
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
