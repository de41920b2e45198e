package dev.bml.verifier.programs.generator;

import java.util.Locale;

/** What a program is about. The first seven fix one choice of {@link Sharing} and draw the rest. */
public enum Family {
  ARRAYS,
  COLLECTIONS,
  OBJECTS,
  GETTERS,
  CONSTRUCTORS,
  HELPERS,
  LAMBDAS,
  INHERITANCE,
  CALLBACKS,
  INITIALISERS,
  NULLS;

  /** Consecutive seeds take the families in turn. */
  public static Family of(long seed) {
    return values()[Math.floorMod(seed, values().length)];
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Declares the classes, and returns the body of {@code run()}. */
  String write(Draft draft) {
    return switch (this) {
      case ARRAYS, COLLECTIONS, OBJECTS, GETTERS, CONSTRUCTORS, HELPERS, LAMBDAS ->
          new Sharing(draft, this).write();
      case INHERITANCE -> new Inheritance(draft).write();
      case CALLBACKS -> new Callbacks(draft).write();
      case INITIALISERS -> new Initialisers(draft).write();
      case NULLS -> new Nulls(draft).write();
    };
  }
}
