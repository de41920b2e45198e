package dev.bml.attributes.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.RandomValues;
import dev.bml.attributes.Samples;
import dev.bml.attributes.Specification;
import dev.bml.attributes.check.WellFormedness;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.SpecFile;
import dev.bml.attributes.print.Dump;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.objectweb.asm.tree.ClassNode;

/** Damaged bytes are refused with a message: any other exception fails these tests. */
@Timeout(600)
class DamageTest {
  private static final int RUNS = 3 * Integer.getInteger("bml.runs", 1000);

  private final Random random = new Random(2);

  @Test
  void everyChangedByteOfAFileIsNoticed() {
    byte[] good = SpecFile.encode(Samples.specification());
    for (int i = 0; i < good.length; i++) {
      byte[] changed = good.clone();
      changed[i] ^= (byte) (1 << random.nextInt(8));
      byte[] cut = Arrays.copyOf(good, i);
      assertThatThrownBy(() -> SpecFile.decode("f", changed)).isInstanceOf(BadInputException.class);
      assertThatThrownBy(() -> SpecFile.decode("f", cut)).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void damageBehindARightChecksumIsRefusedOrHarmless() {
    ClassNode node = Samples.read(Samples.plain("Sample")).node();
    RandomValues values = new RandomValues(3);
    byte[] sample = SpecFile.encode(Samples.specification());
    int decoded = 0;
    for (int run = 0; run < RUNS; run++) {
      byte[] bytes =
          mutated(
              run % 4 > 0 ? sample.clone() : SpecFile.encode(values.next(Specification.class, 6)));
      int end = bytes.length - 4;
      ByteBuffer.wrap(bytes)
          .putInt(end, Envelope.checksum(Arrays.copyOfRange(bytes, 4, end), end - 4));
      try {
        Specification spec = StandaloneFormat.decode("f", bytes);
        decoded++;
        WellFormedness.check(spec, node);
        WellFormedness.check(spec, null);
        assertThat(Dump.of(spec)).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e).hasMessageMatching("(?s)(the specification|not a BML).*");
      }
    }
    assertThat(decoded).isBetween(RUNS / 50, RUNS - RUNS / 4);
  }

  @Test
  void aDamagedClassNeverYieldsAnotherSpecification() {
    byte[] good = Samples.specified();
    Specification expected = Samples.specification();
    int refused = 0;
    for (int run = 0; run < RUNS; run++) {
      try {
        ClassFile file = Samples.read(mutated(good.clone()));
        file.specification().ifPresent(spec -> assertThat(spec).isEqualTo(expected));
        assertThat(Dump.of(file, true)).isNotEmpty();
        assertThat(Samples.read(file.with(null)).hasBml()).isFalse();
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(RUNS / 2, RUNS - 1);
  }

  @Test
  void limitsHoldOnReading() {
    assertRefused(
        "more than 500 levels",
        out -> {
          for (int i = 0; i < 100_000; i++) {
            out.number(Tags.OLD);
          }
        });
    assertRefused(
        "a count is larger",
        out -> {
          out.number(Tags.CONCAT);
          out.number(Integer.MAX_VALUE);
        });
    assertRefused("no expression with tag 99", out -> out.number(99));
    assertRefused(
        "names and strings take more than",
        out -> {
          out.number(Tags.CONCAT);
          out.number(1000);
          out.number(Tags.STRING);
          out.string("x".repeat(60_000));
          for (int i = 1; i < 1000; i++) {
            out.number(Tags.STRING);
            out.number(0);
          }
        });
  }

  @Test
  void aNewerVersionIsNamed() {
    byte[] bytes = SpecFile.encode(Samples.specification());
    bytes[5] = 3;
    assertThatThrownBy(() -> SpecFile.decode("f", bytes))
        .hasMessage(
            "the specification has BML format version 3, but this release reads up to version 2; use a newer release");
  }

  private static void assertRefused(String message, Consumer<Output> expression) {
    Output out = new Output("f");
    expression.accept(out);
    ExprReader reader = new ExprReader(Envelope.open("f", Envelope.seal(out)));
    assertThatThrownBy(reader::expr)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private byte[] mutated(byte[] bytes) {
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      int at = random.nextInt(bytes.length);
      bytes[at] =
          (byte) (random.nextBoolean() ? random.nextInt(256) : bytes[at] + random.nextInt(5) - 2);
    }
    return bytes;
  }
}
