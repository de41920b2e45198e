package dev.bml.attributes;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** All the BML of one class, which is named by its internal name. */
public record Specification(
    String className,
    ClassSpec type,
    Map<Signature, MethodSpec> methods,
    Map<Signature, CodeSpec> code) {
  public Specification {
    methods = Collections.unmodifiableSortedMap(new TreeMap<>(methods));
    code = Collections.unmodifiableSortedMap(new TreeMap<>(code));
  }
}
