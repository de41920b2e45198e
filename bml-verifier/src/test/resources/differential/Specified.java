/** Callees whose contracts say all that they do. */
public final class Specified {
  /*@ normal_behavior
    @   ensures \result == (a < b ? b : a);
    @*/
  public static /*@ pure @*/ int larger(int a, int b) {
    return a < b ? b : a;
  }

  /*@ normal_behavior
    @   assignable cell.intField;
    @   ensures cell.intField == value && \result == \old(cell.intField);
    @*/
  public static int exchange(Cell cell, int value) {
    int old = cell.intField;
    cell.intField = value;
    return old;
  }

  /*@ normal_behavior
    @   requires values.length > 0;
    @   assignable values[0];
    @   ensures values[0] == value && \result == \old(values[0]);
    @ also normal_behavior
    @   requires values.length == 0;
    @   assignable \nothing;
    @   ensures \result == value;
    @*/
  public static int first(int[] values, int value) {
    if (values.length == 0) {
      return value;
    }
    int old = values[0];
    values[0] = value;
    return old;
  }

  /*@ normal_behavior
    @   requires value >= 0;
    @   assignable \nothing;
    @   ensures \result == value;
    @ also exceptional_behavior
    @   requires value < 0;
    @   assignable \nothing;
    @   signals_only IllegalArgumentException;
    @*/
  public static int natural(int value) {
    if (value < 0) {
      throw new IllegalArgumentException();
    }
    return value;
  }
}
