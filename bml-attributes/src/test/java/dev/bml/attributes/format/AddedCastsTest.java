package dev.bml.attributes.format;

import static dev.bml.attributes.Samples.ADDED_CAST;
import static dev.bml.attributes.Samples.casts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Samples;
import dev.bml.attributes.Specification;
import dev.bml.attributes.check.WellFormedness;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.print.Dump;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The list of the casts that stand for none in the source. */
class AddedCastsTest {
  private final ClassFile plain = Samples.read(Samples.plain("Names"));

  @Test
  void survivesBothFormsWithAndWithoutPoints() {
    Specification spec = casts(ADDED_CAST);
    assertThat(Samples.read(plain.with(spec)).specification()).contains(spec);
    assertThat(StandaloneFormat.decode("f", StandaloneFormat.encode(spec))).isEqualTo(spec);
  }

  @Test
  void mayNameCasts() {
    assertThat(WellFormedness.check(casts(ADDED_CAST), plain.node())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, ADDED_CAST - 1, ADDED_CAST + 1, 8})
  void mayNameNothingElse(int index) {
    assertThat(WellFormedness.check(casts(ADDED_CAST, index), plain.node()))
        .containsExactly(
            Diagnostic.at(
                Diagnostic.Severity.ERROR,
                Samples.SPAN,
                "instruction " + index + " of first is no cast"));
  }

  @Test
  void isMarkedInTheDumpOfTheCodeOnly() {
    ClassFile file = Samples.read(plain.with(casts(ADDED_CAST)));
    assertThat(Dump.of(file, true).lines().map(String::strip))
        .filteredOn(line -> line.contains("checkcast"))
        .containsExactly(
            "3: checkcast java/lang/String (added by the compiler)",
            "5: checkcast java/lang/String",
            "2: checkcast java/lang/String (added by the compiler)");
    assertThat(Dump.of(file, false)).contains("first(").doesNotContain("next(", "added");
  }
}
