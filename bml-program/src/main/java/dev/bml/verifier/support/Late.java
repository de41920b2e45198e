package dev.bml.verifier.support;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A collaborator that is made after those that call it. It is set once. */
public final class Late<T> {
  private @Nullable T value;

  public void set(T made) {
    if (value != null) {
      throw new IllegalStateException("set twice");
    }
    value = made;
  }

  public T get() {
    return Objects.requireNonNull(value);
  }
}
