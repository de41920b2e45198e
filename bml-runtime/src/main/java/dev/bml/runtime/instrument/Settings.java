package dev.bml.runtime.instrument;

/**
 * What is checked.
 *
 * @param preconditionsOnly whether only {@code requires} clauses and the nullity of parameters are
 * @param everyClass whether inputs without JML are checked too, as under {@code --scope all}
 * @param wrap whether overflow in code wraps where the source does not say
 * @param counting whether the checks note which clauses they evaluate
 */
public record Settings(
    boolean preconditionsOnly, boolean everyClass, boolean wrap, boolean counting) {
  public static final Settings DEFAULT = new Settings(false, false, false, true);
}
