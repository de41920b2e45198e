package dev.bml.attributes;

import java.util.ArrayList;
import java.util.List;

/** A method's name and descriptor, which identify it within its class. */
public record Signature(String name, String descriptor) implements Comparable<Signature> {
  public List<Type> parameterTypes() {
    List<Type> types = new ArrayList<>();
    int start = 1;
    while (descriptor.charAt(start) != ')') {
      int end = endOfType(start);
      types.add(Type.ofDescriptor(descriptor.substring(start, end)));
      start = end;
    }
    return types;
  }

  public Type returnType() {
    return Type.ofDescriptor(descriptor.substring(descriptor.lastIndexOf(')') + 1));
  }

  @Override
  public int compareTo(Signature other) {
    int byName = name.compareTo(other.name);
    return byName != 0 ? byName : descriptor.compareTo(other.descriptor);
  }

  private int endOfType(int start) {
    int at = start;
    for (int open = 1; open > 0; open--) {
      while (descriptor.charAt(at) == '[') {
        at++;
      }
      for (Type.ValueType.Kind kind : Type.ValueType.Kind.values()) {
        open += descriptor.startsWith(kind.letter(), at) ? kind.arity() : 0;
      }
      at = descriptor.charAt(at) == 'L' ? descriptor.indexOf(';', at) + 1 : at + 1;
    }
    return at;
  }
}
