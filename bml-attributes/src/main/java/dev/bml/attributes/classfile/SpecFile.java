package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Specification;
import dev.bml.attributes.check.WellFormedness;
import dev.bml.attributes.format.StandaloneFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** A library's specification without its class: the content of a {@code .bml} file. */
public final class SpecFile {
  private SpecFile() {}

  public static byte[] encode(Specification spec) {
    return StandaloneFormat.encode(spec);
  }

  /** Throws {@link BadInputException} if the bytes are damaged, ill formed or of a newer format. */
  public static Specification decode(String origin, byte[] bytes) {
    return wellFormed(origin, StandaloneFormat.decode(origin, bytes), null);
  }

  static Specification wellFormed(String origin, Specification spec, @Nullable ClassNode node) {
    List<Diagnostic> errors = WellFormedness.check(spec, node);
    if (!errors.isEmpty()) {
      Diagnostic first = errors.get(0);
      throw new BadInputException(
          origin,
          "the specification is ill formed at "
              + first.file()
              + ":"
              + first.line()
              + ": "
              + first.message());
    }
    return spec;
  }

  static Specification decode(String origin, byte[] bytes, String expectedClass) {
    Specification spec = decode(origin, bytes);
    if (!spec.className().equals(expectedClass)) {
      throw new BadInputException(
          origin,
          "the file specifies "
              + spec.className().replace('/', '.')
              + ", which does not match its path");
    }
    return spec;
  }
}
