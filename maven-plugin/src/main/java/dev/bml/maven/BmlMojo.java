package dev.bml.maven;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.engine.ModuleFiles;
import dev.bml.verifier.report.ReportFiles;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/** What all goals share: the module's layout, the log, and the way bad input ends a build. */
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
abstract class BmlMojo extends AbstractMojo {
  /** The folder, below that of the reports, for the reports on dependencies. */
  static final String DEPENDENCIES = "dependencies";

  private static final String REPORTS_REMOVED = "reportsRemoved";

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  /** Do nothing. */
  @Parameter(property = "bml.skip", defaultValue = "false")
  private boolean skip;

  /** The folder of the module's class files. */
  @Parameter(property = "bml.classes", defaultValue = "${project.build.outputDirectory}")
  private File classes;

  /** The folders of Java source. By default the compiler plugin's, generated ones included. */
  @Parameter(property = "bml.sourceRoots")
  private List<File> sourceRoots = new ArrayList<>();

  /**
   * The folder of .jml files, for the module's classes or a library's. By default src/main/jml, if
   * it exists.
   */
  @Parameter(property = "bml.specs")
  private @Nullable File specs;

  /** Where the HTML, JSON, SARIF and JUnit XML reports go. */
  @Parameter(property = "bml.reportDirectory", defaultValue = "${project.build.directory}/bml")
  File reportDirectory;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  /** The encoding of the source files. By default the one that javac is given. */
  @Parameter(property = "bml.encoding")
  private @Nullable String encoding;

  /** Keep results between builds, and prove only what has changed. */
  @Parameter(property = "bml.useCache", defaultValue = "true")
  private boolean useCache;

  /** The cache's folder. Modules and builds can share one, and it can be moved. */
  @Parameter(property = "bml.cache", defaultValue = "${project.build.directory}/bml-cache")
  private File cache;

  /**
   * The folder of the JDK whose classes the code uses. By default the compiler plugin's: its
   * toolchain or its forked javac, or else the JDK that runs Maven.
   */
  @Parameter(property = "bml.jdk")
  private @Nullable File jdk;

  @Inject private ToolchainManager toolchains;

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped, because bml.skip is set.");
      whenSkipped();
      return;
    }
    try {
      run();
    } catch (BadInputException e) {
      throw new MojoFailureException(e.diagnostic().file() + ": " + e.getMessage());
    }
  }

  abstract void run() throws MojoFailureException;

  /** For a goal that other plugins count on. */
  void whenSkipped() {}

  /** Whether there is code to work on. If not, it says why. */
  boolean hasClasses() {
    if (project.getPackaging().equals("pom")) {
      getLog().info("Skipped: a pom module has no classes.");
      return false;
    }
    if (!ModuleFiles.under(List.of(classes()), ".class").isEmpty()) {
      return true;
    }
    if (!ModuleFiles.under(sourceRoots(), ".java").isEmpty()) {
      throw new BadInputException(
          classes().toString(),
          "the sources are not compiled yet; put the phase first, as in 'mvn process-classes bml:verify'");
    }
    getLog().info("Skipped: this module has no classes.");
    return false;
  }

  Path classes() {
    return classes.toPath();
  }

  @Nullable Path cache() {
    return useCache ? cache.toPath() : null;
  }

  /** Null stands for the running JDK. */
  @Nullable Path jdk() {
    return jdk != null ? jdk.toPath() : CompilerJdk.find(javac(), session, toolchains);
  }

  JavacSettings javac() {
    return new JavacSettings(session, project, classes());
  }

  List<Path> specRoots() {
    if (specs != null) {
      return List.of(existing("specs", specs));
    }
    Path usual = project.getBasedir().toPath().resolve("src/main/jml");
    return Files.isDirectory(usual) ? List.of(usual) : List.of();
  }

  boolean hasOwnSourceRoots() {
    return sourceRoots.stream().anyMatch(Objects::nonNull);
  }

  List<Path> sourceRoots() {
    return hasOwnSourceRoots()
        ? sourceRoots.stream()
            .filter(Objects::nonNull)
            .map(root -> existing("sourceRoots", root))
            .distinct()
            .toList()
        : javacRoots(classes());
  }

  List<Path> javacRoots(Path output) {
    return javac().sourceRoots(output).stream().filter(Files::isDirectory).toList();
  }

  List<Path> sourceAndSpecRoots() {
    return Stream.concat(sourceRoots().stream(), specRoots().stream()).toList();
  }

  /** An error if a source or class has changed since {@code bml:compile} last ran. */
  Optional<Diagnostic> staleness() {
    return new CompileRecord(project)
        .checkFresh(Stream.concat(sourceAndSpecRoots().stream(), Stream.of(classes())).toList());
  }

  /** The folders that this plugin's executions give to a parameter. */
  List<Path> configuredFolders(String parameter) {
    Plugin plugin = project.getPlugin(execution.getGroupId() + ":" + execution.getArtifactId());
    return Stream.ofNullable(plugin)
        .flatMap(each -> each.getExecutions().stream())
        .flatMap(each -> Configuration.of(project, each).path(parameter).stream())
        .toList();
  }

  /** Only once in a build: a goal that forks the lifecycle must not remove this build's reports. */
  @SuppressWarnings("unchecked") // Maven's map is raw.
  void removeEarlierReports() {
    if (getPluginContext().put(REPORTS_REMOVED, true) == null) {
      Stream.concat(
              Stream.of(reportDirectory.toPath()), configuredFolders("reportDirectory").stream())
          .flatMap(folder -> Stream.of(folder, folder.resolve(DEPENDENCIES)))
          .filter(Files::isDirectory)
          .forEach(ReportFiles::delete);
    }
  }

  /** From now on the reports in the folder are this build's. */
  @SuppressWarnings("unchecked") // Maven's map is raw.
  void takeOverReports(Path folder) {
    getPluginContext().put(REPORTS_REMOVED, true);
    ReportFiles.delete(folder);
  }

  private Path existing(String parameter, File folder) {
    if (!folder.isDirectory()) {
      throw badParameter("bml." + parameter + " names " + folder + ", which is no folder");
    }
    return folder.toPath();
  }

  Charset encoding() {
    String name = encoding != null ? encoding : javac().encoding();
    try {
      return name == null ? Charset.defaultCharset() : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw badParameter("no encoding is named '" + name + "'");
    }
  }

  /** The dependencies that are on a class path, in its order. */
  List<Artifact> dependencies() {
    return project.getArtifacts().stream()
        .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
        .filter(artifact -> artifact.getFile() != null && artifact.getFile().exists())
        .toList();
  }

  List<Path> classPath() {
    return classPath(classes());
  }

  List<Path> classPath(Path output) {
    List<Path> entries = new ArrayList<>();
    // The classes for a later Java release are compiled against the main ones.
    Path main = Path.of(project.getBuild().getOutputDirectory());
    if (!main.equals(output) && Files.isDirectory(main)) {
      entries.add(main);
    }
    dependencies().forEach(artifact -> entries.add(artifact.getFile().toPath()));
    return entries;
  }

  /** Paths are shown from the folder in which Maven was started, where a console can open them. */
  Sources sources() {
    return Sources.of(sourceAndSpecRoots(), encoding(), Path.of(""));
  }

  /** Maven gives null for an empty element, and keeps the spaces after commas. */
  static List<String> cleaned(List<String> values) {
    return values.stream()
        .filter(Objects::nonNull)
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .toList();
  }

  <E extends Enum<E>> E choice(String parameter, String value, E[] choices) {
    List<String> names =
        Arrays.stream(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(value.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw badParameter(
          "bml." + parameter + " must be " + String.join(" or ", names) + ", not '" + value + "'");
    }
    return choices[index];
  }

  BadInputException badParameter(String message) {
    return new BadInputException(String.valueOf(project.getFile()), message);
  }

  /** One entry to a block, so that modules built in parallel do not mix their lines. */
  void log(List<TextReport.Block> blocks) {
    for (TextReport.Block block : blocks) {
      String text = String.join(System.lineSeparator(), block.lines());
      switch (block.level()) {
        case INFO -> getLog().info(text);
        case WARNING -> getLog().warn(text);
        case ERROR -> getLog().error(text);
      }
    }
  }
}
