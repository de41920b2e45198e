package dev.bml.attributes.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Samples;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Visibility;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The binary files in {@code version1} are never written again: every release must read them. */
class VersionOneTest {
  @Test
  void readsAClass() {
    ClassFile file = Samples.read(Samples.resource("version1/Sample.class.bin"));
    assertThat(file.specification()).contains(Samples.specification());
    assertThat(Dump.of(file, true)).isEqualToNormalizingNewlines(text("version1/Sample.txt"));
  }

  @Test
  void readsAddedCasts() {
    ClassFile file = Samples.read(Samples.resource("version1/Names.class.bin"));
    assertThat(file.specification()).contains(Samples.casts(Samples.ADDED_CAST));
    assertThat(Dump.of(file, true)).isEqualToNormalizingNewlines(text("version1/Names.txt"));
  }

  @Test
  void readsEveryVariantOfExpression() {
    Specification spec = StandaloneFormat.decode("f", Samples.resource("version1/variants.bml"));
    assertThat(Dump.of(spec)).isEqualToNormalizingNewlines(text("version1/variants.txt"));
  }

  @Test
  void theManualGivesEveryTag() throws IOException, ReflectiveOperationException {
    String manual = Files.readString(Path.of("../docs/format.md")).replace("†", "");
    for (Field field : Tags.class.getDeclaredFields()) {
      String name = field.getName().replaceFirst("^(LOCATION|CODE|EDGE|STATEMENT|STEP)_", "");
      assertThat(manual).contains("| " + field.getInt(null) + " | " + words(name) + " |");
    }
    assertRow(manual, TagTable.VISIBILITY, Visibility.values());
    assertRow(manual, TagTable.MARK, Nullness.Mark.values());
    assertRow(manual, TagTable.FIELD_KIND, FieldSpec.Kind.values());
    assertRow(manual, TagTable.CLAUSE_KIND, ClassSpec.ClauseKind.values());
    assertRow(manual, TagTable.BEHAVIOR, SpecCase.Behavior.values());
    assertRow(manual, TagTable.MODIFIER, Modifier.values());
    assertRow(manual, TagTable.UNARY, Expr.UnaryOperator.values());
    assertRow(manual, TagTable.BINARY, Expr.BinaryOperator.values());
    assertRow(manual, TagTable.CAST, Expr.CastKind.values());
    assertRow(manual, TagTable.VALUE_OPERATOR, ValueOperator.values());
    assertRow(manual, TagTable.QUANTIFIER, Expr.Quantifier.values());
  }

  private static <E extends Enum<E>> void assertRow(String manual, TagTable<E> table, E[] all) {
    assertThat(manual)
        .contains(
            Stream.of(all)
                .sorted(Comparator.comparing(table::tag))
                .map(constant -> table.tag(constant) + " " + words(constant.name()))
                .collect(Collectors.joining(", ", "| ", " |")));
  }

  private static String words(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String text(String resource) {
    return new String(Samples.resource(resource), UTF_8);
  }
}
