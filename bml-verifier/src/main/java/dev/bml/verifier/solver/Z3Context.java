package dev.bml.verifier.solver;

import com.microsoft.z3.Global;
import com.microsoft.z3.Z3Exception;
import dev.bml.verifier.smt.Script;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import java.math.BigInteger;
import java.util.Objects;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;

/** One Z3 context, whose limit on steps is fixed when it is made. */
final class Z3Context implements AutoCloseable {
  /** Z3 takes a context's limit from a global setting. */
  private static final Object CREATION = new Object();

  private final ShutdownManager shutdown = ShutdownManager.create();
  private final SolverContext context;

  Z3Context(long steps) {
    try {
      // z3-turnkey loads the native library itself.
      SolverContextFactory factory =
          new SolverContextFactory(
              Configuration.defaultConfiguration(),
              LogManager.createNullLogManager(),
              shutdown.getNotifier(),
              library -> {});
      synchronized (CREATION) {
        Global.setParameter("rlimit", Long.toString(Math.min(steps, Integer.MAX_VALUE)));

        context = factory.generateContext(SolverContextFactory.Solvers.Z3);
      }
    } catch (InvalidConfigurationException e) {
      throw new IllegalStateException("Z3 cannot be started", e);
    }
  }

  /** Stops the running query, from any thread. The context is of no use afterwards. */
  void abort() {
    shutdown.requestShutdown("aborted");
  }

  boolean isAborted() {
    return shutdown.getNotifier().shouldShutdown();
  }

  Answer check(Script script, boolean core) {
    FormulaManager formulas = context.getFormulaManager();
    try (ProverEnvironment prover =
        context.newProverEnvironment(SolverContext.ProverOptions.GENERATE_MODELS)) {
      if (core) {
        // After a push, Z3 goes straight to its core solver.
        prover.push();
      }
      prover.addConstraint(formulas.parse(script.text()));
      if (prover.isUnsat()) {
        return Answer.of(Outcome.UNSATISFIABLE);
      } else if (script.probes().isEmpty()) {
        return Answer.of(Outcome.SATISFIABLE);
      }
      try (Evaluator model = prover.getModel()) {
        return new Answer(
            Outcome.SATISFIABLE,
            script.probes().stream().map(probe -> value(probe, model, formulas)).toList());
      }
    } catch (SolverException | InterruptedException e) {
      // JavaSMT reports the end of the steps as an interrupt.
      return Answer.of(isAborted() ? Outcome.ABORTED : Outcome.UNKNOWN);
    } catch (Z3Exception e) {
      String reason = String.valueOf(e.getMessage());
      return Answer.of(
          !isAborted() && (reason.contains("canceled") || reason.contains("resource limit"))
              ? Outcome.UNKNOWN
              : Outcome.ABORTED);
    }
  }

  /** A probe that the model leaves open may have any value, so it gets 0. */
  private static BigInteger value(Script.Probe probe, Evaluator model, FormulaManager formulas) {
    BigInteger value =
        switch (probe.kind()) {
          case BOOLEAN ->
              Objects.equals(
                      model.evaluate(
                          formulas.getBooleanFormulaManager().makeVariable(probe.name())),
                      true)
                  ? BigInteger.ONE
                  : null;
          case INTEGER ->
              model.evaluate(formulas.getIntegerFormulaManager().makeVariable(probe.name()));
          case BIT_VECTOR ->
              model.evaluate(
                  formulas.getBitvectorFormulaManager().makeVariable(probe.width(), probe.name()));
        };
    if (value == null) {
      return BigInteger.ZERO;
    }
    return probe.width() > 0 && value.bitLength() == probe.width()
        ? value.subtract(BigInteger.ONE.shiftLeft(probe.width()))
        : value;
  }

  @Override
  public void close() {
    context.close();
  }
}
