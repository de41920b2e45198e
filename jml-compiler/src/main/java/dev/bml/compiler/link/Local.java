package dev.bml.compiler.link;

import com.sun.source.tree.VariableTree;
import org.jspecify.annotations.Nullable;

/**
 * A parameter or local variable, as seen from one site.
 *
 * @param descriptor its erased type, or null if the class file does not record it. The type is then
 *     that of the declaration; for {@code var} it is unknown.
 * @param signature its generic type, or null if it has none or the class file does not record it
 */
public record Local(
    String name,
    VariableTree declaration,
    @Nullable String descriptor,
    @Nullable String signature,
    Storage storage) {

  /** Where the value is. */
  public sealed interface Storage {}

  /** In a local variable slot. That includes parameters, and what a lambda has captured. */
  public record Slot(int slot) implements Storage {}

  /** Nowhere: the variable is a constant, whose value is its declaration's initialiser. */
  public record Folded() implements Storage {}

  /**
   * The variable of an enhanced for over an array, seen from the loop's head: the next element,
   * which exists only while the index is below the length. The array's type is not recorded; its
   * elements are assignable to the variable.
   */
  public record NextElement(int arraySlot, int indexSlot) implements Storage {}

  /**
   * It cannot be read here, for instance because it is not definitely assigned.
   *
   * @param message a whole error message, for use if a clause names the variable
   */
  public record Unavailable(String message) implements Storage {}
}
