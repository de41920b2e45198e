package dev.bml.verifier.solver;

import com.microsoft.z3.Global;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import dev.bml.verifier.smt.Script;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;

/** One Z3 context with its prover, whose limit on steps is fixed when it is made. */
final class Z3Context implements AutoCloseable {
  private final SolverContext context;
  private final ProverEnvironment prover;
  private final AbstractFormulaManager<Long, Long, Long, Long> formulas;
  private final long parser;
  private boolean used;

  @SuppressWarnings("unchecked") // JavaSMT knows everything of Z3 by its address.
  Z3Context(SolverContextFactory factory, long steps) throws InvalidConfigurationException {
    // Z3 takes a context's limit from a global setting.
    Global.setParameter("rlimit", Long.toString(Math.max(1, Math.min(steps, Integer.MAX_VALUE))));
    context = factory.generateContext(SolverContextFactory.Solvers.Z3);
    prover = context.newProverEnvironment(SolverContext.ProverOptions.GENERATE_MODELS);
    formulas = (AbstractFormulaManager<Long, Long, Long, Long>) context.getFormulaManager();
    parser = Native.mkParserContext(formulas.getEnvironment());
    Native.parserContextIncRef(formulas.getEnvironment(), parser);
  }

  static SolverContextFactory factory() throws InvalidConfigurationException {
    // z3-turnkey loads the native library itself.
    return new SolverContextFactory(
        Configuration.defaultConfiguration(),
        LogManager.createNullLogManager(),
        ShutdownNotifier.createDummy(),
        library -> {});
  }

  /** The context can serve again only after the core solver has decided the script. */
  Answer check(Script script, boolean core) {
    try {
      if (core) {
        // After a push, Z3 goes straight to its core solver.
        prover.push();
      }
      prover.addConstraint(parse(script.text()));
      Answer answer = prover.isUnsat() ? Answer.of(Outcome.UNSATISFIABLE) : model(script);
      if (core) {
        prover.pop();
      }
      return answer;
    } catch (SolverException | InterruptedException e) {
      // JavaSMT reports the end of the steps as an interrupt, and Z3 takes Ctrl-C for one too.
      String reason = String.valueOf(e.getMessage());
      return Answer.of(
          reason.contains("memory") || reason.contains("keyboard")
              ? Outcome.ABORTED
              : Outcome.UNKNOWN);
    } catch (Z3Exception e) {
      String reason = String.valueOf(e.getMessage());
      if (reason.contains("canceled") || reason.contains("resource limit")) {
        return Answer.of(Outcome.UNKNOWN);
      } else if (reason.contains("(error") && !reason.contains("memory")) {
        throw new IllegalArgumentException(reason, e);
      }
      return Answer.of(Outcome.ABORTED);
    }
  }

  /**
   * JavaSMT's own parse makes a new parser and then walks the formula from Java, which costs more
   * than solving it.
   */
  private BooleanFormula parse(String text) {
    long z3 = formulas.getEnvironment();
    long asserts =
        Native.parserContextFromString(z3, parser, (used ? "(pop 1)" : "") + "(push 1)" + text);
    used = true;
    Native.astVectorIncRef(z3, asserts);
    try {
      if (Native.astVectorSize(z3, asserts) != 1) {
        throw new IllegalArgumentException("a script has one assert");
      }
      return formulas.getFormulaCreator().encapsulateBoolean(Native.astVectorGet(z3, asserts, 0));
    } finally {
      Native.astVectorDecRef(z3, asserts);
    }
  }

  private Answer model(Script script) throws SolverException {
    List<BigInteger> values = new ArrayList<>();
    if (!script.probes().isEmpty()) {
      try (Evaluator model = prover.getModel()) {
        for (Script.Probe probe : script.probes()) {
          values.add(value(probe, model, formulas));
        }
      }
    }
    return new Answer(Outcome.SATISFIABLE, values);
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
    Native.parserContextDecRef(formulas.getEnvironment(), parser);
    prover.close();
    context.close();
  }
}
