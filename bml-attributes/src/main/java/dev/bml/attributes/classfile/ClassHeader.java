package dev.bml.attributes.classfile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a class file says before its members. Names are internal names.
 *
 * @param superName null for {@code java/lang/Object} and for a module descriptor
 */
public record ClassHeader(
    String name, int access, @Nullable String superName, List<String> interfaces) {
  public ClassHeader {
    interfaces = List.copyOf(interfaces);
  }
}
