package dev.bml.verifier;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.proof.ProofMaker;
import dev.bml.verifier.result.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Verifies class files, and stores in them a proof of each method that is verified. */
public final class ProofEmbedder {
  private ProofEmbedder() {}

  /** The verdicts, and the number of proofs that were stored. */
  public record Result(Report report, int proofs) {
    /** Such as "Stored proofs of 11 of 12 methods." */
    public String summary() {
      return "Stored proofs of " + proofs + " of " + report.methods().size() + " methods.";
    }
  }

  /** The inputs are folders or class files. Nothing is written if any input is bad. */
  public static Result embed(Options options, Progress progress) {
    for (Path input : options.inputs()) {
      if (Files.isRegularFile(input) && !input.toString().endsWith(".class")) {
        Diagnostic error =
            Diagnostic.error(
                input.toString(),
                "proofs cannot be added to a jar; prove the folder of classes before it is packaged");
        return new Result(new Report(List.of(error), List.of()), 0);
      }
    }
    ProofMaker maker = new ProofMaker();
    Report report = Verifier.verifyWith(options, progress, maker::strategy);
    if (report.diagnostics().stream()
        .anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR)) {
      return new Result(report, 0);
    }
    List<Diagnostic> diagnostics = new ArrayList<>(report.diagnostics());
    int proofs = maker.write(diagnostics::add);
    return new Result(report.withDiagnostics(diagnostics), proofs);
  }
}
