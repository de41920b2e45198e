package dev.bml.attributes.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Proofs;
import dev.bml.attributes.Proofs.Node;
import dev.bml.attributes.Samples;
import dev.bml.attributes.Signature;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.EmbeddedProofs;
import dev.bml.attributes.print.Dump;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** {@code version1/Proved.class.bin} is never written again: every release must read it. */
class ProofFormatTest {
  private final ClassFile file =
      ClassFile.read("Proved.class", Samples.resource("version1/Proved.class.bin"));
  private final Proofs proofs = EmbeddedProofs.read(file).orElseThrow();

  @Test
  void readsAProofOfVersionOne() {
    assertThat(Dump.withProofs(file))
        .isEqualToNormalizingNewlines(new String(Samples.resource("version1/Proved.txt"), UTF_8));
    assertThat(proofs.subject()).isEqualTo(EmbeddedProofs.subject(file));
    assertThat(ProofFormat.decode("f", ProofFormat.encode("f", proofs))).isEqualTo(proofs);
  }

  @Test
  void proofsComeAndGoWithoutTheSpecification() {
    ClassFile bare = ClassFile.read("f", EmbeddedProofs.write(file, null));
    assertThat(bare.hasProofs()).isFalse();
    assertThat(bare.bytes()).isEqualTo(file.with(file.specification().orElseThrow()));

    byte[] plain = file.with(null);
    ClassFile unspecified =
        ClassFile.read("f", EmbeddedProofs.write(ClassFile.read("f", plain), proofs));
    assertThat(unspecified.specification()).isEmpty();
    assertThat(EmbeddedProofs.read(unspecified)).contains(proofs);
    assertThat(unspecified.with(null)).isEqualTo(plain);
  }

  @Test
  void damageBehindAGoodChecksumIsRefusedOrPrinted() {
    byte[] content = ProofFormat.encode("f", proofs);
    Random random = new Random(1);
    int runs = Integer.getInteger("bml.runs", 1500);
    int refused = 0;
    for (int run = 0; run < runs; run++) {
      byte[] damaged = content.clone();
      int end = damaged.length - Integer.BYTES;
      damaged[random.nextInt(end)] = (byte) random.nextInt(run % 2 == 0 ? 8 : 256);
      ByteBuffer.wrap(damaged).putInt(end, Envelope.checksum(damaged, end));
      try {
        assertThat(dump(ProofFormat.decode("f", damaged))).contains("class Proved");
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("the proof ");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, runs - 1);
  }

  @Test
  void aTermThatDoublesAtEachLevelIsCutShortOrRefused() {
    assertThat(dump(doubling(1_000))).contains("...").hasSizeLessThan(10_000);
    assertThatThrownBy(() -> ProofFormat.encode("f", doubling(3_000)))
        .hasMessageContaining("more than 2000 levels");
    assertThatThrownBy(() -> ProofFormat.decode("f", new byte[(1 << 20) + 1]))
        .hasMessageContaining("too large");
  }

  private Proofs doubling(int levels) {
    List<Node> nodes =
        new ArrayList<>(List.of(new Node(new Proofs.Head("literal", "1", "integer"), List.of())));
    for (int i = 0; i < levels; i++) {
      nodes.add(new Node(new Proofs.Head("unheard-of", "", "integer"), List.of(i, i)));
    }
    Proofs.Assertion only =
        new Proofs.Assertion(Proofs.Role.ENTRY, -1, List.of(levels), List.of(), -1);
    return new Proofs(
        99,
        "",
        0,
        nodes,
        List.of(
            new Proofs.Method(
                "Proved", new Signature("<init>", "()V"), 0, List.of(), List.of(only))));
  }

  private String dump(Proofs other) {
    return Dump.withProofs(ClassFile.read("f", EmbeddedProofs.write(file, other)));
  }
}
