package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Proofs;
import dev.bml.attributes.Signature;
import dev.bml.attributes.format.AttributeFormat;
import dev.bml.attributes.format.ProofFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Moves proofs into and out of a class, and leaves its specification as it is. */
public final class EmbeddedProofs {
  private EmbeddedProofs() {}

  /**
   * The proofs, decoded anew on each call.
   *
   * @throws BadInputException if they are damaged, too large or of a newer format
   */
  public static Optional<Proofs> read(ClassFile file) {
    if (!file.hasProofs()) {
      return Optional.empty();
    }
    Layout layout = new Layout(file.origin(), file.bytes());
    List<Layout.Slice> found = layout.proofs();
    if (found.size() > 1) {
      throw new BadInputException(
          file.origin(),
          "the proof is damaged: the attribute " + AttributeFormat.PROOF + " is there twice");
    }
    return Optional.of(ProofFormat.decode(file.origin(), layout.content(found.get(0))));
  }

  /** The bytes of the class with these proofs in place of its own, or with none. */
  public static byte[] write(ClassFile file, @Nullable Proofs proofs) {
    byte[] bytes = file.bytes();
    Layout layout = new Layout(file.origin(), bytes);
    List<Splicer.Added> type = specification(layout, layout.type());
    if (proofs != null) {
      type.add(new Splicer.Added(AttributeFormat.PROOF, ProofFormat.encode(file.origin(), proofs)));
    }
    Map<Signature, List<Splicer.Added>> methods = new HashMap<>();
    layout.methods().forEach((method, table) -> methods.put(method, specification(layout, table)));
    return Splicer.splice(file.origin(), bytes, layout, type, methods);
  }

  /** A digest of the class's code and specification, which a tool that only repacks it keeps. */
  public static long subject(ClassFile file) {
    Layout layout = new Layout(file.origin(), file.bytes());
    CRC32C crc = new CRC32C();
    // The class's attribute holds the checksums of its methods' attributes.
    specification(layout, layout.type()).forEach(attribute -> crc.update(attribute.content()));
    return file.digests(file.passingNode()).type() ^ crc.getValue();
  }

  private static List<Splicer.Added> specification(Layout layout, Layout.Table table) {
    List<Splicer.Added> kept = new ArrayList<>();
    for (Layout.Slice attribute : table.attributes()) {
      if (attribute.isBml() && !attribute.name().equals(AttributeFormat.PROOF)) {
        kept.add(new Splicer.Added(attribute.name(), layout.content(attribute)));
      }
    }
    return kept;
  }
}
