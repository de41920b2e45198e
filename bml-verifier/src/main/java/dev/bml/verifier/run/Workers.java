package dev.bml.verifier.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs jobs on several threads, and gives the results in the jobs' order. */
public final class Workers {
  /**
   * Terms are as deep as a method is long, and are walked by recursion. Pages are committed only
   * when used.
   */
  private static final long STACK_BYTES = 256L << 20;

  private Workers() {}

  public static <J, R> List<R> map(List<J> jobs, int threads, Function<J, R> work) {
    Map<Integer, R> results = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger();
    ExecutorService pool = Executors.newCachedThreadPool(Workers::daemon);
    try {
      List<Future<?>> running = new ArrayList<>();
      for (int i = 0; i < Math.min(Math.max(1, threads), jobs.size()); i++) {
        running.add(
            pool.submit(
                () -> {
                  for (int job = next.getAndIncrement();
                      job < jobs.size();
                      job = next.getAndIncrement()) {
                    results.put(job, work.apply(jobs.get(job)));
                  }
                }));
      }
      for (Future<?> thread : running) {
        thread.get();
      }
      return IntStream.range(0, jobs.size())
          .mapToObj(job -> Objects.requireNonNull(results.get(job)))
          .toList();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      next.set(jobs.size());
      pool.shutdown();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(null, task, "bml-prover", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
