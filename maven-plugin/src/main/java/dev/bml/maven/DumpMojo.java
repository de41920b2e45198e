package dev.bml.maven;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.report.Listing;
import dev.bml.verifier.report.TextReport;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Prints the BML of the module's class files, with source names. */
@Mojo(name = "dump", threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
public final class DumpMojo extends BmlMojo {
  /** A class file, folder or jar to print instead of the module's classes. */
  @Parameter(property = "bml.input")
  private @Nullable File input;

  /** Add the instructions, with each clause in its place. */
  @Parameter(property = "bml.code", defaultValue = "false")
  private boolean code;

  /** Add the instructions, with the assertions of the embedded proofs. */
  @Parameter(property = "bml.proof", defaultValue = "false")
  private boolean proof;

  @Override
  void run() throws MojoFailureException {
    if (input == null && !hasClasses()) {
      return;
    }
    // The listing is what was asked for, so mvn -q must not hide it as it hides the log.
    List<Diagnostic> errors =
        Listing.print(
            List.of(input == null ? classes() : input.toPath()), code, proof, System.out::println);
    log(new TextReport(sources(), false, false).blocks(errors));
    if (!errors.isEmpty()) {
      throw new MojoFailureException("Not everything could be read; see the errors above.");
    }
  }
}
