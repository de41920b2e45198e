package dev.bml.reproduce.process;

import dev.bml.attributes.BadInputException;
import dev.bml.reproduce.job.Answer;
import dev.bml.reproduce.job.Job;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has jobs done in another JVM. One that dies or hangs costs its own job, and is replaced. */
public final class ChildJvm implements AutoCloseable {
  private static final int START_SECONDS = 60;

  private final Path javaHome;
  private final int megabytes;
  private final Duration patience;
  private final ExecutorService waiter =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "bml-reproduce-waiter");
            thread.setDaemon(true);
            return thread;
          });
  private final Thread hook = new Thread(this::stop);
  private @Nullable Path scratch;
  private @Nullable Process process;
  private @Nullable Pipes pipes;

  private record Pipes(ObjectOutputStream jobs, ObjectInputStream answers) {}

  /** The JVM starts with the first job. {@code patience} is the longest that one job may take. */
  public ChildJvm(Path javaHome, int megabytes, Duration patience) {
    this.javaHome = javaHome;
    this.megabytes = megabytes;
    this.patience = patience;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Waits for the answer.
   *
   * @throws BadInputException if no JVM can be started
   * @throws CancellationException if this thread is interrupted
   */
  public Answer answer(Job job) {
    Pipes open = pipes != null ? pipes : start();
    try {
      return await(
          () -> {
            open.jobs().writeObject(job);
            open.jobs().reset();
            open.jobs().flush();
            return (Answer) open.answers().readObject();
          },
          patience);
    } catch (TimeoutException e) {
      stop();
      return Answer.notReproduced("the search was stopped after " + patience.toSeconds() + " s", 0);
    } catch (ExecutionException e) {
      return Answer.notReproduced("the JVM that ran it has ended" + lastWords(), 0);
    }
  }

  private Pipes start() {
    try {
      Process started = launch();
      pipes =
          await(
              () ->
                  new Pipes(
                      new ObjectOutputStream(started.getOutputStream()),
                      new ObjectInputStream(started.getInputStream())),
              Duration.ofSeconds(START_SECONDS));
      return pipes;
    } catch (IOException e) {
      throw new BadInputException(
          javaHome.toString(), "cannot start a JVM for the runs: " + e.getMessage());
    } catch (ExecutionException | TimeoutException e) {
      throw new BadInputException(
          javaHome.toString(), "the JVM for the runs does not start" + lastWords());
    }
  }

  private synchronized Process launch() throws IOException {
    scratch = Files.createTempDirectory("bml-runs").toAbsolutePath();
    process =
        ChildCommand.of(javaHome, megabytes, Files.createDirectory(scratch.resolve("work")))
            .redirectError(scratch.resolve("log").toFile())
            .start();
    return process;
  }

  private <T> T await(Callable<T> work, Duration limit)
      throws ExecutionException, TimeoutException {
    try {
      return waiter.submit(work).get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
      throw new CancellationException("cancelled");
    }
  }

  /** Stops the JVM, and returns the start of what it wrote about its end. */
  private synchronized String lastWords() {
    String words = "";
    if (scratch != null) {
      try (InputStream log = Files.newInputStream(scratch.resolve("log"))) {
        words =
            new String(log.readNBytes(500), StandardCharsets.UTF_8)
                .lines()
                .limit(2)
                .map(String::strip)
                .collect(Collectors.joining(" "));
      } catch (IOException unreadable) {
        // The message does without them.
      }
    }
    stop();
    return words.isEmpty() ? "" : ": " + words;
  }

  private synchronized void stop() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    if (scratch != null) {
      delete(scratch);
    }
    process = null;
    pipes = null;
    scratch = null;
  }

  /** It follows no link, since the user's code may have made some. */
  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // What is left is in the temporary folder, and harms no result.
    }
  }

  @Override
  public void close() {
    stop();
    waiter.shutdownNow();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to stop.
    }
  }
}
