package dev.bml.maven;

import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.JmlCompiler;
import dev.bml.verifier.report.FileErrors;
import dev.bml.verifier.report.TextReport;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Embeds the JML of the sources in their class files, so that the jar carries it. */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CompileMojo extends BmlMojo {
  /** Read comments as JML even if a formatter has put a space before the at sign. */
  @Parameter(property = "bml.acceptSpacedComments", defaultValue = "false")
  private boolean acceptSpacedComments;

  @Override
  void run() throws MojoFailureException {
    // A module may hold nothing but contracts for a library.
    boolean hasSpecs =
        !project.getPackaging().equals("pom")
            && !ModuleFiles.under(List.of(specs()), ".jml").isEmpty();
    if (!hasSpecs && !hasClasses()) {
      return;
    }
    try {
      Files.createDirectories(classes());
    } catch (IOException e) {
      throw FileErrors.of(classes(), "cannot make the folder", e);
    }
    CompilerResult result =
        JmlCompiler.compile(
            CompilerOptions.builder(sourceRoots(), classes())
                .classPath(classPath())
                .specRoots(List.of(specs()))
                .encoding(encoding())
                .jdk(jdk())
                .cache(cache())
                .acceptSpacedComments(acceptSpacedComments)
                .build());
    log(
        new TextReport(sources(), false, false)
            .compilation(
                result.diagnostics(), result.specifiedClasses(), result.disabledComments()));
    if (result.hasErrors()) {
      throw new MojoFailureException("The JML does not compile; see the errors above.");
    }
    new CompileRecord(project).add(result.disabledComments());
  }
}
