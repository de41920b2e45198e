package dev.bml.runtime.support;

import org.jspecify.annotations.Nullable;

/** The checks of nullity, which are too many to get a method each. */
public final class Nulls {
  private Nulls() {}

  /** The site is an {@link Occasion} with its place. */
  public static void check(@Nullable Object value, String name, String site) {
    if (value == null) {
      Finding.raiseAt(site, name, () -> "null");
    }
  }

  public static void checkDeeply(@Nullable Object value, int levels, String name, String site) {
    if (!Types.isNonNull(value, levels)) {
      Finding.raiseAt(site, name, () -> Shown.of(value));
    }
  }
}
