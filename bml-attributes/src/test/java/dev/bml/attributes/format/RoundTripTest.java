package dev.bml.attributes.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Location;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.RandomValues;
import dev.bml.attributes.Samples;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.classfile.SpecFile;
import dev.bml.attributes.print.Dump;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final int RUNS = Integer.getInteger("bml.runs", 1000);

  @Test
  void everyValueSurvivesBothFormsAndPrints() {
    RandomValues values = new RandomValues(1);
    for (int run = 0; run < RUNS; run++) {
      Specification spec = values.next(Specification.class, 8);
      assertThat(StandaloneFormat.decode("f", StandaloneFormat.encode(spec))).isEqualTo(spec);
      Map<Signature, Long> methods = new HashMap<>();
      Envelope.members(spec).forEach(member -> methods.put(member, -7L));
      var digests = new AttributeFormat.Digests(spec.className(), run, methods);
      assertThat(AttributeFormat.decode("f", AttributeFormat.encode("f", spec, digests), digests))
          .isEqualTo(spec);
      assertThat(Dump.of(spec)).doesNotContain("\0", "\ud800");
    }
    List<Object> all = new ArrayList<>();
    Stream.of(Expr.class, Location.class, Edge.class, Statement.class)
        .flatMap(RoundTripTest::variants)
        .forEach(all::add);
    all.addAll(List.of(Modifier.values()));
    all.addAll(List.of(Expr.BinaryOperator.values()));
    assertThat(values.seen()).containsAll(all);
  }

  @Test
  void theDeepestExpressionThatIsWrittenIsReadCheckedAndPrinted() {
    Specification deepest = Samples.invariant(true, chain(Limits.NESTING));
    Specification read = SpecFile.decode("f", SpecFile.encode(deepest));
    assertThat(Dump.of(read)).contains("true && ".repeat(Limits.NESTING - 1));
    assertThatThrownBy(() -> SpecFile.encode(Samples.invariant(true, chain(Limits.NESTING + 1))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("more than 500 levels");
  }

  @Test
  void whatWouldNotBeReadIsNotWritten() {
    Expr text = new Expr.StringLiteral("x".repeat(60_000));
    assertThatThrownBy(
            () ->
                SpecFile.encode(
                    Samples.invariant(true, new Expr.Concat(Collections.nCopies(300, text)))))
        .hasMessageContaining("too large: its names and strings");
    assertThatThrownBy(
            () ->
                SpecFile.encode(
                    Samples.invariant(true, new Expr.StringLiteral("x".repeat(Limits.BYTES)))))
        .hasMessageContaining("too large: it takes more than");
  }

  /** The reader switches on numbers, so only this test notices a variant that it lacks. */
  private static Stream<Class<?>> variants(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(RoundTripTest::variants)
        : Stream.of(type);
  }

  private static Expr chain(int levels) {
    Expr expr = Samples.TRUE;
    for (int i = 1; i < levels; i++) {
      expr = Samples.and(expr, Samples.TRUE);
    }
    return expr;
  }
}
