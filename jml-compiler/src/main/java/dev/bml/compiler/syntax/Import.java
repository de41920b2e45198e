package dev.bml.compiler.syntax;

import dev.bml.compiler.source.Range;

/** An import of Java's or a model import. The name has dots and no final star. */
public record Import(String name, boolean isStatic, boolean isOnDemand, Range at) {
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The name without its last part. */
  public String qualifier() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }
}
