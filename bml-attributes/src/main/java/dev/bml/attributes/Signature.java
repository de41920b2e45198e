package dev.bml.attributes;

import java.util.ArrayList;
import java.util.List;

/** A method's name and descriptor, which identify it within its class. */
public record Signature(String name, String descriptor) implements Comparable<Signature> {
  public List<Type> parameterTypes() {
    List<Type> types = new ArrayList<>();
    int start = 1;
    while (descriptor.charAt(start) != ')') {
      int end = start;
      while (descriptor.charAt(end) == '[') {
        end++;
      }
      end = descriptor.charAt(end) == 'L' ? descriptor.indexOf(';', end) + 1 : end + 1;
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
}
