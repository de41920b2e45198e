package dev.bml.engine;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.Unfinished;
import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.CompilerResult.Written;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Session;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.result.Report;
import java.util.ArrayList;
import java.util.List;

/** Compiles the JML and verifies the classes, as one step with one report. */
public final class Check {
  private Check() {}

  /** Errors in the JML cost only the verdicts of the classes that depend on it. */
  public static JsonReport.Contents run(
      CompilerOptions.Builder compiler, Options verifier, Progress progress, Session session) {
    CompilerResult compiled = Compilation.run(compiler, true);
    Report report =
        compiled.written() == Written.ALL || compiled.written() == Written.ALL_BUT_BROKEN
            ? Verification.verify(verifier, progress, session)
            : Reports.of(List.of());
    List<Diagnostic> diagnostics = new ArrayList<>(compiled.diagnostics());
    // The compiler's errors already say why the folder is unfinished.
    String own = compiler.build().classes().toString();
    report.diagnostics().stream()
        .filter(
            each ->
                !(compiled.hasErrors()
                    && Unfinished.isRefusal(each)
                    && each.file().startsWith(own)))
        .forEach(diagnostics::add);
    return new JsonReport.Contents(
        report.withDiagnostics(diagnostics), compiled.disabledComments());
  }
}
