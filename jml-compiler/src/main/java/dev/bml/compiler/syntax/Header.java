package dev.bml.compiler.syntax;

import java.util.List;
import java.util.stream.Stream;

/** The JML in front of a declaration. */
public record Header(Modifiers modifiers, List<Case> cases) {
  public static final Header NONE = new Header(Modifiers.NONE, List.of());

  public boolean isEmpty() {
    return modifiers.isEmpty() && cases.isEmpty();
  }

  /** Both headers, their cases joined as by {@code also}. */
  public Header and(Header other) {
    return new Header(
        modifiers.and(other.modifiers),
        Stream.concat(cases.stream(), other.cases.stream()).toList());
  }
}
