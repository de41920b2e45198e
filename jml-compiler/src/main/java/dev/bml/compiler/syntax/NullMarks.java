package dev.bml.compiler.syntax;

import dev.bml.attributes.Nullness;
import dev.bml.attributes.Nullness.Mark;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import java.util.Arrays;

/** Gathers what the modifiers and annotations around one type say about null. */
public final class NullMarks {
  private final int dimensions;
  private Mark[] levels;

  public NullMarks(TypeName type) {
    int count = 0;
    TypeName element = type;
    for (; element instanceof TypeName.Array array; count++) {
      element = array.element();
    }
    dimensions = count;
    levels = new Mark[element instanceof TypeName.Basic ? count : count + 1];
    Arrays.fill(levels, Mark.UNMARKED);
  }

  /**
   * Takes the modifiers in front of the type. Older JML reads them as the array's and newer JML as
   * its elements', so they mark every level.
   */
  public void declare(Modifiers modifiers) {
    Word nullable = modifiers.words().get(Keyword.NULLABLE);
    if (nullable != null && modifiers.has(Keyword.NON_NULL)) {
      throw new CompileError(nullable.at(), Message.CONFLICT, "nullable", "non_null");
    } else if (nullable != null || modifiers.has(Keyword.NON_NULL)) {
      Arrays.fill(levels, nullable != null ? Mark.NULLABLE : Mark.NON_NULL);
    }
  }

  /** Marks one level, unless its type is primitive. */
  public void mark(int level, Mark mark) {
    if (level < levels.length) {
      levels[level] = mark;
    }
  }

  /**
   * The marks of a class's type arguments follow its own. Those within an array type are not kept.
   */
  public void markNullableArgument(int position) {
    if (dimensions == 0) {
      int length = levels.length;
      levels = Arrays.copyOf(levels, Math.max(length, position + 2));
      Arrays.fill(levels, length, levels.length, Mark.UNMARKED);
      levels[position + 1] = Mark.NULLABLE;
    }
  }

  public void markElements(Mark mark) {
    mark(dimensions, mark);
  }

  public Nullness toNullness() {
    int length = levels.length;
    while (length > 0 && levels[length - 1] == Mark.UNMARKED) {
      length--;
    }
    return new Nullness(Arrays.asList(levels).subList(0, length));
  }
}
