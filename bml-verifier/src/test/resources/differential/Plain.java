/** Callees without contracts, which the verifier knows by their code. */
public final class Plain {
  public static long total;

  public static int larger(int a, int b) {
    return a < b ? b : a;
  }

  public static int exchange(Cell cell, int value) {
    int old = cell.intField;
    cell.intField = value;
    return old;
  }

  public static int first(int[] values, int value) {
    if (values.length == 0) {
      return value;
    }
    int old = values[0];
    values[0] = value;
    return old;
  }

  public static int natural(int value) {
    if (value < 0) {
      throw new IllegalArgumentException();
    }
    return value;
  }
}
