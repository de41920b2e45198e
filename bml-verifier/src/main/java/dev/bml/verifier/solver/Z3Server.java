package dev.bml.verifier.solver;

import com.microsoft.z3.Global;
import dev.bml.verifier.smt.Script;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Mode;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.solver.Solver.Query;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.java_smt.SolverContextFactory;

/** A solver's process: answers the queries on its standard input, until that or its parent ends. */
final class Z3Server {
  /**
   * Formulas live until their context closes, so the shared one is renewed after this much text.
   */
  private static final int SHARED_CHARACTERS = 1_000_000;

  /**
   * The shared context gets this fraction of the steps. What it decides that fast, a new one
   * decides with all of them, so that earlier queries have no say in a verdict.
   */
  private static final int SHARED_FRACTION = 8;

  private final SolverContextFactory factory = Z3Context.factory();
  private @Nullable Z3Context shared;
  private boolean byPatterns;
  private long sharedSteps;
  private long sharedCharacters;

  private Z3Server() throws InvalidConfigurationException {}

  /** The arguments are the parent's process id and the megabytes that Z3 may use. */
  public static void main(String[] args) throws IOException, InvalidConfigurationException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(System.in, 1 << 16));
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    System.setOut(System.err);
    ParentWatch.start(Long.parseLong(args[0]), Z3Server::end);
    Runtime.getRuntime().addShutdownHook(new Thread(Z3Server::deleteScratch));
    Global.setParameter("memory_max_size", args[1]);
    // Once loaded, the unpacked library can go, and then no kill leaves it behind.
    deleteScratch();
    Z3Server server = new Z3Server();
    server.solve(new Query(new Script("(assert false)", List.of(), true), 1_000, Mode.CORE));
    out.writeLong(Wire.MARK);
    out.flush();
    while (in.read() >= 0) {
      server.reply(Wire.readQuery(in), out);
      out.flush();
    }
  }

  private void reply(Query query, DataOutputStream out)
      throws IOException, InvalidConfigurationException {
    Answer answer = Answer.of(Outcome.ABORTED);
    String fault = "";
    try {
      answer = solve(query);
    } catch (IllegalArgumentException e) {
      fault = e.toString();
    }
    out.writeLong(Wire.MARK);
    out.writeUTF(fault.substring(0, Math.min(fault.length(), 500)));
    Wire.write(out, answer);
  }

  private Answer solve(Query query) throws InvalidConfigurationException {
    if (byPatterns != (query.mode() == Mode.PATTERNS)) {
      byPatterns = !byPatterns;
      Global.setParameter("smt.mbqi", String.valueOf(!byPatterns));
      Global.setParameter("smt.arith.solver", byPatterns ? "2" : "6");
    }
    if (query.mode() == Mode.SHARED && query.script().text().length() < SHARED_CHARACTERS / 20) {
      Answer answer = sharedFor(query).check(query.script(), true);
      if (answer.outcome() != Outcome.UNKNOWN) {
        return answer;
      }
      sharedCharacters = SHARED_CHARACTERS;
    }
    Z3Context context = new Z3Context(factory, query.steps());
    Answer answer = context.check(query.script(), query.mode() != Mode.TACTICS);
    // An abort ends this process, and Z3 may not be fit to tidy up.
    if (answer.outcome() != Outcome.ABORTED) {
      context.close();
    }
    return answer;
  }

  private Z3Context sharedFor(Query query) throws InvalidConfigurationException {
    if (shared == null || sharedSteps != query.steps() || sharedCharacters >= SHARED_CHARACTERS) {
      if (shared != null) {
        shared.close();
      }
      shared = new Z3Context(factory, query.steps() / SHARED_FRACTION);
      sharedSteps = query.steps();
      sharedCharacters = 0;
    }
    sharedCharacters += query.script().text().length();
    return shared;
  }

  private static void end() {
    deleteScratch();
    Runtime.getRuntime().halt(1);
  }

  private static void deleteScratch() {
    SolverProcess.delete(Path.of(System.getProperty(SolverCommand.SCRATCH)).toFile());
  }
}
