package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Specification;
import dev.bml.attributes.format.StandaloneFormat;

/** A library's specification without its class: the content of a {@code .bml} file. */
public final class SpecFile {
  private SpecFile() {}

  public static byte[] encode(Specification spec) {
    return StandaloneFormat.encode(spec);
  }

  /** Throws {@link BadInputException} if the bytes are damaged, ill formed or of a newer format. */
  public static Specification decode(String origin, byte[] bytes) {
    Specification spec = StandaloneFormat.decode(origin, bytes);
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
