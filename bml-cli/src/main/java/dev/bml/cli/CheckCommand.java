package dev.bml.cli;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.JdkHome;
import dev.bml.engine.Check;
import dev.bml.engine.Reports;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Session;
import dev.bml.verifier.report.JsonReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Compiles Java and its JML in a scratch folder, and verifies the result.",
    footer = {
      "  bml check Account.java",
      "  bml check --class-path 'lib/*' --report-dir build/bml src/main/java",
      "  bml check --only 'Account#withdraw' --verbose src/main/java",
      "  bml check --reproduce --tests src/test/java src/main/java",
      "  bml check --write-baseline bml-baseline.txt src/main/java"
    })
final class CheckCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "Java files or folders of them. A .jml file beside one is read too.")
  List<Path> sources = new ArrayList<>();

  @Mixin ClassPathOption classPath = new ClassPathOption();
  @Mixin JmlOptions jml = new JmlOptions();
  @Mixin VerifierOptions verifier = new VerifierOptions();
  @Mixin Reporting reporting = new Reporting();

  @Option(
      names = "--reproduce",
      description = "RUN YOUR CODE with made-up inputs, to show which problems are real.")
  boolean reproduce;

  @Mixin ReproduceOptions runs = new ReproduceOptions();

  @Override
  public Integer call() {
    if (runs.anyGiven() && !reproduce) {
      throw new ParameterException(
          command(), "--tests and --trials need --reproduce, which runs your code");
    }
    return reporting.run(
        command(), jml.sources(SourceSet.withSiblings(sources)), verifier.partial(), this::check);
  }

  private JsonReport.Contents check(Progress progress) {
    SourceSet files = SourceSet.find(sources);
    List<Path> libraries = new ArrayList<>(classPath.entries());
    try (Session session = verifier.startSession();
        Scratch scratch = new Scratch()) {
      Path classes = scratch.folder("classes");
      if (files.mentions("org.jmlspecs", jml.encoding.charset)) {
        libraries.add(BundledAnnotations.unpack(scratch.folder("annotations")));
      }
      List<Diagnostic> errors =
          Javac.compile(
              files.java(),
              classes,
              libraries,
              jml.encoding.charset,
              JdkHome.of(classPath.jdk).release());
      if (!errors.isEmpty()) {
        return new JsonReport.Contents(Reports.of(errors), 0);
      }
      Options options =
          verifier.options(List.of(classes), libraries, classPath.jdk, reporting.usesBaseline());
      JsonReport.Contents checked =
          Check.run(
              jml.options(files.all(), classes, libraries, classPath.jdk),
              options,
              progress,
              session);
      return reproduce
          ? new JsonReport.Contents(
              runs.run(command(), checked.report(), options), checked.spacedComments())
          : checked;
    }
  }
}
