package dev.bml.verifier;

import dev.bml.verifier.result.Report;
import dev.bml.verifier.solver.SolverCommand;
import dev.bml.verifier.solver.SolverPool;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps the solver's processes, for a caller that wants them started early or has several runs. */
public final class Session implements AutoCloseable {
  private final SolverPool solvers;

  /** Starts nothing yet. The folder, if there is one, must have been filled by {@link #prepare}. */
  public Session(@Nullable Path prepared) {
    solvers = new SolverPool(prepared);
  }

  /** Fills a folder with what starts the solver faster. It is code, so keep the folder private. */
  public static void prepare(Path folder) throws IOException, InterruptedException {
    SolverCommand.prepare(folder);
  }

  /** Starts the solver in the background. */
  public void warmUp() {
    solvers.warmUp();
  }

  /** As {@link Verifier#verify(Options, Progress)}. */
  public Report verify(Options options, Progress progress) {
    return Verifier.verify(options, progress, solvers);
  }

  @Override
  public void close() {
    solvers.close();
  }
}
