package dev.bml.compiler.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Span;
import dev.bml.attributes.Specification;
import dev.bml.compiler.diag.Log;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BundledTest {
  private static final Span SPAN = new Span("java/util/List.jml", 3, 7, 4);
  private static final Signature SIZE = new Signature("size", "()I");
  private static final Signature CLEAR = new Signature("clear", "()V");

  @Test
  void aCoveredMethodIsReportedAndTheOthersAreKept() {
    Log log = new Log();

    Specification rest = Bundled.without(list(SIZE, CLEAR), list(SIZE), log);

    assertThat(rest).isEqualTo(list(CLEAR));
    assertThat(log.sorted())
        .containsExactly(
            Diagnostic.at(
                Diagnostic.Severity.WARNING,
                SPAN,
                "the bundled specification of java.util.List.size is used instead of this one"));
  }

  private static Specification list(Signature... methods) {
    MethodSpec pure =
        new MethodSpec(SPAN, Set.of(Modifier.PURE), List.of(), Nullness.UNMARKED, List.of());
    return new Specification(
        "java/util/List",
        new ClassSpec(SPAN, Set.of(), List.of(), List.of(), List.of(), List.of()),
        Stream.of(methods).collect(Collectors.toMap(method -> method, method -> pure)),
        Map.of());
  }
}
