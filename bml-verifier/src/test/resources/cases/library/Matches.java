import java.util.*;
import java.util.stream.IntStream;

/** Streams in specifications that are quantifiers. */
class Matches {
  //@ requires s.length() > 1 && s.chars().allMatch(c -> '0' <= c && c <= '9');
  //@ ensures 0 <= \result && \result <= 9;
  static int digit(String s) {
    return s.charAt(1) - '0';
  }

  //@ requires s.length() > 1 && s.chars().anyMatch(c -> '0' <= c && c <= '9');
  //@ ensures 0 <= \result && \result <= 9;
  static int someDigit(String s) { // expect: postcondition
    return s.charAt(1) - '0';
  }

  //@ requires !words.isEmpty() && words.stream().noneMatch(w -> w == null || w.isEmpty());
  static char initial(List<String> words) {
    return words.get(0).charAt(0);
  }

  //@ requires !words.isEmpty() && words.stream().noneMatch(w -> w == null);
  static char initialOfAnEmptyWord(List<String> words) { // expect: precondition
    return words.get(0).charAt(0);
  }

  //@ ensures Arrays.stream(\result).allMatch(x -> x == 0);
  //@ ensures IntStream.rangeClosed(0, 2).allMatch(i -> i < \result.length);
  static int[] zeros() {
    return new int[3];
  }

  //@ ensures IntStream.rangeClosed(0, 3).allMatch(i -> i < \result.length);
  static int[] tooFew() { // expect: postcondition
    return new int[3];
  }
}

class Grids {
  //@ requires 0 <= rows && 0 <= columns;
  static String[][] filled(int rows, int columns) {
    String[][] grid = new String[rows][columns];
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) grid[r][c] = "";
    }
    return grid;
  }

  //@ requires 0 <= rows && 0 <= columns;
  static void losesARow(int rows, int columns) { // expect: null-dereference
    String[][] grid = new String[rows][columns];
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        grid[r][c] = "";
        grid[r] = null;
      }
    }
  }
}

/** A method that writes only new objects leaves the invariants as they were. */
class Shelf {
  int[] cells = new int[1];
  //@ invariant cells.length > 0 && first() >= 0;
  //@ constraint first() >= \old(first());

  //@ requires cells.length > 0;
  //@ ensures \result == cells[0];
  final /*@ pure helper @*/ int first() {
    return cells[0];
  }

  /*@ pure @*/ int[] copy() {
    int[] copy = new int[1];
    copy[0] = -1;
    return copy;
  }

  /*@ pure @*/ int[] noCopy() { // expect: frame
    int[] copy = cells;
    copy[0] = -1;
    return copy;
  }
}
