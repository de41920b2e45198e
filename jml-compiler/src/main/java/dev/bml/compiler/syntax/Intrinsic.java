package dev.bml.compiler.syntax;

import java.util.List;

/** The backslash words that are neither types nor quantifiers. */
public enum Intrinsic {
  RESULT(0, 0, "\\result"),
  EXCEPTION(0, 0, "\\exception"),
  COUNT(0, 0, "\\count", "\\index"),
  NOTHING(0, 0, "\\nothing", "\\strictly_nothing"),
  EVERYTHING(0, 0, "\\everything"),
  OLD(1, 2, "\\old", "\\pre"),
  FRESH(1, Integer.MAX_VALUE, "\\fresh"),
  TYPEOF(1, 1, "\\typeof"),
  ELEMTYPE(1, 1, "\\elemtype"),
  NONNULLELEMENTS(1, Integer.MAX_VALUE, "\\nonnullelements"),
  NOT_MODIFIED(1, Integer.MAX_VALUE, "\\not_modified"),
  INVARIANT_FOR(1, Integer.MAX_VALUE, "\\invariant_for"),
  NOT_ASSIGNED(1, Integer.MAX_VALUE, "\\not_assigned"),
  ERASURE(1, 1, "\\erasure"),
  LOCSET(1, Integer.MAX_VALUE, "\\locset", "\\storeref"),
  SINGLETON(1, 1, "\\singleton"),
  ALL_FIELDS(1, 1, "\\all_fields"),
  NEW_ELEMENTS_FRESH(1, 1, "\\new_elems_fresh"),
  JAVA_MATH(1, 1, "\\java_math"),
  SAFE_MATH(1, 1, "\\safe_math"),
  BIGINT_MATH(1, 1, "\\bigint_math");

  private final int fewest;
  private final int most;
  private final String spellings;

  Intrinsic(int fewest, int most, String... spellings) {
    this.fewest = fewest;
    this.most = most;
    this.spellings = String.join(" ", spellings);
  }

  public boolean takes(int arguments) {
    return fewest <= arguments && arguments <= most;
  }

  /** The usual spelling first. */
  public List<String> spellings() {
    return List.of(spellings.split(" ", -1));
  }
}
