package dev.bml.attributes.format;

import dev.bml.attributes.Type;

/** The syntax of class names and descriptors (JVMS 4.2 and 4.3), with BML's own primitive types. */
public final class Names {
  private static final int MAX_DIMENSIONS = 255;
  private static final int MAX_PARAMETERS = 255;

  private Names() {}

  /** Whether a type or method descriptor has a type that came with version 2. */
  static boolean hasValueType(String descriptor) {
    return descriptor
        .replaceAll("L[^;]*;", "")
        .chars()
        .anyMatch(letter -> "QEMOGA".indexOf(letter) >= 0);
  }

  /** Whether this is an internal name. Such a name cannot lead out of a class path folder. */
  public static boolean isClassName(String name) {
    char previous = '/';
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (".;[\\):\0".indexOf(c) >= 0 || (c == '/' && previous == '/')) {
        return false;
      }
      previous = c;
    }
    return previous != '/';
  }

  static boolean isTypeDescriptor(String descriptor) {
    return endOfType(descriptor, 0) == descriptor.length();
  }

  public static boolean isMethodDescriptor(String descriptor) {
    int at = descriptor.startsWith("(") ? 1 : -1;
    for (int count = 0; at > 0 && !descriptor.startsWith(")", at); count++) {
      at =
          count == MAX_PARAMETERS || descriptor.startsWith("V", at)
              ? -1
              : endOfType(descriptor, at);
    }
    return at > 0 && endOfType(descriptor, at + 1) == descriptor.length();
  }

  /** Where the type that starts here ends, or -1 if none does. */
  private static int endOfType(String descriptor, int start) {
    return endOfType(descriptor, start, 0);
  }

  private static int endOfType(String descriptor, int start, int depth) {
    int at = start;
    while (descriptor.startsWith("[", at)) {
      at++;
    }
    if (at >= descriptor.length() || at - start > MAX_DIMENSIONS) {
      return -1;
    }
    for (Type.ValueType.Kind kind : Type.ValueType.Kind.values()) {
      if (at == start && descriptor.startsWith(kind.letter(), at)) {
        int end = depth < Limits.VALUE_DEPTH ? at + 1 : -1;
        for (int i = 0; i < kind.arity() && end > 0; i++) {
          end = descriptor.startsWith("V", end) ? -1 : endOfType(descriptor, end, depth + 1);
        }
        return end;
      }
    }
    if (descriptor.charAt(at) != 'L') {
      String primitives = at == start ? "ZBCSIJFDNRYUVA" : "ZBCSIJFDNRY";
      return primitives.indexOf(descriptor.charAt(at)) < 0 ? -1 : at + 1;
    }
    int end = descriptor.indexOf(';', at);
    return end > 0 && isClassName(descriptor.substring(at + 1, end)) ? end + 1 : -1;
  }
}
