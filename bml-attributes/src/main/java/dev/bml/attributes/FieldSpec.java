package dev.bml.attributes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What JML says of a Java field, or the declaration of a ghost or model field.
 *
 * @param initializer a ghost field's first value
 * @param groups the data groups that the field is {@code in}
 */
public record FieldSpec(
    FieldRef field,
    Kind kind,
    boolean isStatic,
    boolean isFinal,
    Visibility visibility,
    Span span,
    Nullness nullness,
    @Nullable Clause initializer,
    List<FieldRef> groups,
    List<Maps> maps) {
  public FieldSpec {
    groups = List.copyOf(groups);
    maps = List.copyOf(maps);
  }

  /** Where the field's value lives. */
  public enum Kind {
    JAVA,
    GHOST,
    MODEL
  }

  /** {@code maps location \into group}. */
  public record Maps(Location location, FieldRef group) {}
}
