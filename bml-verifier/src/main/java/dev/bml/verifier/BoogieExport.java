package dev.bml.verifier;

import dev.bml.verifier.boogie.BoogieProgram;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import java.util.List;

/** Prints classes as a Boogie program, for a second opinion. */
public final class BoogieExport {
  private BoogieExport() {}

  /**
   * The program, and our own verdicts on its methods.
   *
   * @param leftOut the methods that have no procedure, each with the reason
   */
  public record Result(String program, Report report, List<String> leftOut) {}

  /** The methods are verified on the way, since that is what finds their loop invariants. */
  public static Result print(Options options, Progress progress) {
    BoogieProgram program = new BoogieProgram();
    Report report = Verifier.verifyWith(options, progress, program::strategy);
    return new Result(program.print(report.methods()), report, program.leftOut(report.methods()));
  }

  /** The name of a method's procedure in the program. */
  public static String procedureOf(MethodResult method) {
    return BoogieProgram.procedureOf(method);
  }
}
