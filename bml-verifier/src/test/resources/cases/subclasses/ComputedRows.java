import java.util.AbstractList;
import java.util.LinkedList;
import java.util.List;

/** A list of the program's may make an element each time that it is asked for it. */
public class ComputedRows {
  static final class Zeros extends AbstractList<int[]> {
    public int[] get(int index) {
      return new int[1];
    }

    public int size() {
      return 1;
    }
  }

  //@ ensures \result;
  static boolean sameRow(int[] row) {
    List<int[]> rows = List.of(row, row);
    return rows.get(0) == rows.get(0);
  }

  //@ requires rows.size() > 0;
  //@ ensures \result;
  static boolean sameStoredRow(LinkedList<int[]> rows) {
    return rows.get(0) == rows.get(0);
  }

  //@ requires rows.size() > 0;
  //@ ensures \result;
  static boolean sameRowFaulty(List<int[]> rows) { // expect: postcondition
    return rows.get(0) == rows.get(0);
  }
}
