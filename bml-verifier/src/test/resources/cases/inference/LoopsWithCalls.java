import java.util.*;

public class LoopsWithCalls {
  private int hits;
  private int misses;

  private void hit() {
    hits = 1;
  }

  //@ ensures misses == \old(misses);
  void keepsTheOther(int n) {
    for (int i = 0; i < n; i++) hit();
  }

  //@ ensures hits == \old(hits);
  void losesNoWrite(int n) { // expect: postcondition
    for (int i = 0; i < n; i++) hit();
  }

  //@ ensures hits == \old(hits);
  void losesNoWriteInAHandler(int[] a) { // expect: postcondition
    for (int v : a) {
      try {
        v = 1 / v;
      } catch (ArithmeticException e) {
        hit();
      }
    }
  }

  //@ ensures a[0] == \old(a[0]);
  //@ requires a.length > 0;
  static void swapsItsTarget(int[] a, int n) { // expect: postcondition
    int[] target = new int[1];
    for (int i = 0; i < n; i++) {
      target[0] = 1;
      target = a;
    }
  }

  static final class Node {
    int value;
    /*@ nullable @*/ Node next;
  }

  //@ ensures \result.value == 0;
  static Node writesAnEarlierIteration(int n) { // expect: postcondition
    Node first = new Node();
    Node last = first;
    for (int i = 0; i < n; i++) {
      last.value = 1;
      last = new Node();
    }
    return first;
  }

  //@ ensures \result == null || \result.value == v;
  static /*@ nullable pure @*/ Node find(/*@ nullable @*/ Node at, int v) {
    while (at != null && at.value != v) at = at.next;
    return at;
  }

  //@ ensures \result <==> (\forall int i; 0 <= i < a.length; a[i] > 0);
  static boolean allPositive(int[] a) {
    for (int v : a) if (v <= 0) return false;
    return true;
  }

  //@ ensures \result <==> (\forall int i; 0 <= i < a.length; a[i] > 0);
  static boolean skipsTheFirst(int[] a) { // expect: postcondition
    for (int i = 1; i < a.length; i++) if (a[i] <= 0) return false;
    return true;
  }

  //@ ensures \result.size() == n;
  //@ requires 0 <= n && n < 1000;
  static List<Integer> upTo(int n) {
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < n; i++) all.add(i);
    return all;
  }

  //@ ensures 0 <= \result && \result <= words.size();
  static int countEmpty(List<String> words) {
    int count = 0;
    for (String w : words) if (w != null && w.isEmpty()) count++;
    return count;
  }

  static int labelled(int[][] rows) {
    int found = -1;
    outer:
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < rows[r].length; c++) {
        if (rows[r][c] == 0) {
          found = r;
          break outer;
        }
      }
    }
    return found < 0 ? 0 : rows[found][0];
  }
}
