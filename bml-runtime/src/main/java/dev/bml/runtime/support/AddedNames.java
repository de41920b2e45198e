package dev.bml.runtime.support;

/** The names of those added members that are also looked up by reflection. */
public final class AddedNames {
  public static final String CHECK_INVARIANTS = Finding.PREFIX + "checkInvariants";
  public static final String CHECK_STATICS = Finding.PREFIX + "checkStatics";

  /** A method that does nothing. It tells a test that the class has all of its checks. */
  public static final String CHECKED = Finding.PREFIX + "checked";

  /** How the name of the Java field for a ghost field begins. */
  public static final String GHOST = Finding.PREFIX + "ghost$";

  private AddedNames() {}
}
