package dev.bml.verifier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.Options;
import dev.bml.verifier.Verdicts;
import dev.bml.verifier.Workspace;
import dev.bml.verifier.differential.Generator.Program;
import dev.bml.verifier.jvm.Sandbox;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generated methods that share one class, and so the runs of the compilers and the verifier. */
final class Batch {
  private static final String CLASS = "Generated";
  private static final Path CALLEES = Path.of("src", "test", "resources", "differential");

  private final Path scratch;
  private final Random random;
  private final Options.Overflow overflow;

  Batch(Path scratch, long seed, Options.Overflow overflow) {
    this.scratch = scratch;
    this.random = new Random(seed);
    this.overflow = overflow;
  }

  /** A claim and the verdict on it. */
  record Trial(Claim claim, MethodResult result, Options.Overflow overflow) {
    @Override
    public String toString() {
      return "%s with overflow %s, expected %s: %s%n%s"
          .formatted(
              result.verdict(),
              overflow,
              claim.broken(),
              result.problems().stream().map(Problem::message).toList(),
              claim.declaration(result.method()));
    }
  }

  List<Trial> run(int size) throws IOException, ReflectiveOperationException {
    List<Claim> claims =
        observe(Stream.generate(() -> Generator.generate(random)).limit(size).toList());
    Path classes =
        workspace("claimed", claims.size(), i -> claims.get(i).declaration("m" + i))
            .compile()
            .classes();
    List<MethodResult> verdicts =
        Verdicts.of(Options.builder(List.of(classes)).overflow(overflow).build());
    assertThat(verdicts)
        .filteredOn(method -> method.className().equals("Specified"))
        .isNotEmpty()
        .allMatch(method -> method.verdict() == Verdict.VERIFIED);
    Map<String, MethodResult> results =
        verdicts.stream()
            .filter(method -> method.className().equals(CLASS))
            .collect(Collectors.toMap(MethodResult::method, method -> method));
    return IntStream.range(0, claims.size())
        .mapToObj(i -> new Trial(claims.get(i), results.get("m" + i), overflow))
        .toList();
  }

  private List<Claim> observe(List<Program> programs)
      throws IOException, ReflectiveOperationException {
    boolean checked = overflow == Options.Overflow.CHECK;
    Workspace plain =
        workspace("plain", programs.size(), i -> programs.get(i).declaration("m" + i))
            .compileJava(Workspace.Compiler.JAVAC);
    Sandbox jvm = new Sandbox(plain.classes(), (type, method) -> checked && type.equals(CLASS));
    List<Claim> claims = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      Inputs inputs = new Inputs(random, checked ? 0.6 : 0.35);
      claims.addAll(
          Claim.observe(programs.get(i), jvm, jvm.method(CLASS, "m" + i, ""), inputs, random));
    }
    return claims;
  }

  private Workspace workspace(String name, int count, IntFunction<String> method)
      throws IOException {
    Workspace workspace = new Workspace(scratch.resolve(name));
    for (String callee : List.of("Cell.java", "Plain.java", "Specified.java")) {
      workspace.add(callee, Files.readString(CALLEES.resolve(callee)));
    }
    return workspace.add(
        CLASS + ".java",
        IntStream.range(0, count)
            .mapToObj(method)
            .collect(Collectors.joining("\n", "public class " + CLASS + " {\n", "}\n")));
  }
}
