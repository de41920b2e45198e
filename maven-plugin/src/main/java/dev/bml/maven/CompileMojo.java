package dev.bml.maven;

import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.CompilerResult.Written;
import dev.bml.engine.Compilation;
import dev.bml.engine.ModuleFiles;
import dev.bml.verifier.report.FileErrors;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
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
@SuppressWarnings("NullAway.Init") // Maven injects the components.
public final class CompileMojo extends BmlMojo {
  /** Read comments as JML even if a formatter has put a space before the at sign. */
  @Parameter(property = "bml.acceptSpacedComments", defaultValue = "false")
  private boolean acceptSpacedComments;

  @Inject private LifecycleExecutor lifecycle;
  @Inject private BuildPluginManager plugins;

  @Override
  void run() throws MojoFailureException {
    removeEarlierReports();
    // A module may hold nothing but contracts for a library.
    boolean hasSpecs =
        !project.getPackaging().equals("pom") && !ModuleFiles.under(specRoots(), ".jml").isEmpty();
    if (!hasSpecs && !hasClasses()) {
      return;
    }
    try {
      Files.createDirectories(classes());
    } catch (IOException e) {
      throw FileErrors.of(classes(), "cannot make the folder", e);
    }
    LaterGoals later = LaterGoals.after(execution, session, lifecycle, getLog());
    List<Written> written = new ArrayList<>();
    written.add(compile(sourceRoots(), classes(), later.verifies()));
    for (Path output : versionedOutputs()) {
      written.add(compile(javacRoots(output), output, later.verifies()));
    }
    if (written.stream().allMatch(Written.ALL::equals)) {
      return;
    } else if (!written.contains(Written.NOTHING) && !written.contains(Written.SOME)) {
      later.run(plugins, getLog());
    }
    throw new MojoFailureException("The JML does not compile; see the errors above.");
  }

  /** The folders for later releases that no execution of this goal is configured for. */
  private List<Path> versionedOutputs() {
    List<Path> taken = configuredFolders("classes");
    return hasOwnSourceRoots()
        ? List.of()
        : javac().versionedOutputs().stream()
            .filter(folder -> Files.isDirectory(folder) && !taken.contains(folder))
            .toList();
  }

  private Written compile(List<Path> roots, Path output, boolean verifiesNext) {
    CompilerResult result =
        Compilation.run(
            CompilerOptions.builder(roots, output)
                .classPath(classPath(output))
                .specRoots(specRoots())
                .encoding(encoding())
                .jdk(jdk())
                .cache(cache())
                .acceptSpacedComments(acceptSpacedComments),
            verifiesNext);
    Sources shown =
        Sources.of(
            Stream.concat(roots.stream(), specRoots().stream()).toList(), encoding(), Path.of(""));
    log(Compilation.blocks(result, new TextReport(shown, false, false)));
    if (result.written() == Written.ALL || result.written() == Written.ALL_BUT_BROKEN) {
      new CompileRecord(project).add(result.disabledComments());
    }
    return result.written();
  }
}
