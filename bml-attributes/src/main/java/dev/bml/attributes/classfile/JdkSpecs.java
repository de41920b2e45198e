package dev.bml.attributes.classfile;

import dev.bml.attributes.Specification;
import dev.bml.attributes.format.Limits;
import dev.bml.attributes.format.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/**
 * Our contracts of JDK classes. They come from our own class loader, so no input can replace them.
 */
public final class JdkSpecs {
  private JdkSpecs() {}

  /** Decodes anew on each call. */
  public static Optional<Specification> find(String internalName) {
    String resource = resource(internalName);
    InputStream stream =
        Names.isClassName(internalName) ? JdkSpecs.class.getResourceAsStream("/" + resource) : null;
    if (stream == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          SpecFile.decode(resource, Storage.read(resource, stream, Limits.BYTES), internalName));
    } catch (IOException e) {
      throw Storage.failure(resource, "read", e);
    }
  }

  static boolean has(String internalName) {
    return JdkSpecs.class.getResource("/" + resource(internalName)) != null;
  }

  private static String resource(String internalName) {
    return "dev/bml/jdk/specs/" + internalName + ".bml";
  }
}
