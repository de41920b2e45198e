package dev.bml.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Span;
import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.JmlCompiler;
import dev.bml.reproduce.job.Classes;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Reproduction;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * One class {@code p.A}, compiled with its JML. Its problems are stated by hand, with no solver.
 */
record Subject(Path folder, String source) {
  static Subject of(Path folder, String source) throws IOException {
    Subject subject = new Subject(folder, source);
    Path file = Files.createDirectories(folder.resolve("src/p")).resolve("A.java");
    Files.writeString(file, "package p; " + source);
    javac("-d", subject.classes().toString(), file.toString());
    CompilerResult result =
        JmlCompiler.compile(
            CompilerOptions.builder(List.of(folder.resolve("src")), subject.classes())
                .encoding(StandardCharsets.UTF_8)
                .build());
    assertThat(result.hasErrors()).as("%s", result.diagnostics()).isFalse();
    return subject;
  }

  static void javac(String... arguments) {
    String[] line =
        Stream.concat(Stream.of("-g", "-proc:none", "-encoding", "UTF-8"), Stream.of(arguments))
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, line)).isZero();
  }

  Path classes() {
    return folder.resolve("classes");
  }

  Path tests() {
    return folder.resolve("tests");
  }

  /** A problem on the line that has the text, which is its clause if it begins with a keyword. */
  Problem problem(ProblemKind kind, String text, String... values) {
    int line = (int) source.substring(0, source.indexOf(text) + 1).lines().count();
    Map<String, String> counterexample = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i += 2) {
      counterexample.put(values[i], values[i + 1]);
    }
    Problem.ClauseText clause =
        text.matches("(ensures|invariant) .*")
            ? new Problem.ClauseText(new Span("p/A.java", line, 1, 1), text)
            : null;
    return new Problem(
        kind,
        Place.ofLine("p/A.java", line),
        "it can fail",
        clause,
        values.length == 0,
        counterexample,
        List.of(),
        List.of(),
        "");
  }

  /** The method is given by its name and descriptor. */
  MethodResult reproduce(Reproducer reproducer, String method, Problem problem) {
    int split = method.indexOf('(');
    MethodResult result =
        new MethodResult(
            "p.A",
            method.substring(0, split),
            method.substring(split),
            "p/A.java",
            1,
            problem.open() ? Verdict.UNKNOWN : Verdict.FAILED,
            List.of(problem),
            List.of(),
            List.of(),
            0,
            false);
    return reproducer
        .reproduce(
            new Report(List.of(), List.of(result)),
            Classes.of(List.of(classes()), List.of(), true, false),
            tests(),
            () -> {})
        .methods()
        .get(0);
  }

  Reproduction run(Reproducer reproducer, String method, Problem problem) {
    return reproduce(reproducer, method, problem).problems().get(0).reproduced();
  }
}
