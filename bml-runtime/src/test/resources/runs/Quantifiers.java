import java.util.*;

/** Quantifiers and folds, and old values below them. */
public class Quantifiers {
  enum Suit { RED, BLACK }

  //@ requires (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j]);
  static void sorted(int... a) {}

  //@ requires (\forall int i; 0 <= i && i + 1 < a.length ==> a[i] != a[i + 1]);
  static void alternating(int... a) {}

  //@ requires (\exists int i; i >= 0 && a.length > i && 6 / a[i] == 3);
  static void hasTwo(int... a) {}

  //@ requires (\forall int i, j; 0 <= i && i < m.length && m[i] != null && 0 <= j && j < m[i].length; m[i][j] > 0);
  static void positive(/*@ nullable @*/ int[][] m) {}

  //@ requires (\sum int i; 0 <= i && i < a.length; a[i]) == sum;
  //@ requires (\max int i; 0 <= i && i < a.length; a[i]) == max && (\min int i; 0 <= i && i < a.length; a[i]) <= max || a.length == 0;
  //@ requires (\num_of int i; 0 <= i && i < a.length; a[i] < 0) <= 2;
  //@ requires (\product int i; 0 <= i && i < a.length; a[i]) != 0;
  static void folds(long sum, long max, long... a) {}

  //@ requires (\forall String s; names.contains(s); !s.isEmpty());
  //@ requires (\forall int k; ages.containsKey(k); k > 0 && ages.get(k) != null);
  //@ requires (\forall Suit s;; (\exists boolean b;; b == (s == Suit.RED)));
  //@ requires names.stream().allMatch(s -> s.length() < 4);
  static void members(List<String> names, Map<Integer, String> ages) {}

  //@ requires (\forall long k; 0 <= k && k < n; k != -1);
  static void many(long n) {}

  //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == \old(a[a.length - 1 - i]));
  static void reverse(int[] a, boolean really) { if (really) { int t = a[0]; a[0] = a[1]; a[1] = t; } }

  //@ ensures (\forall int i; 0 <= i && i < m.length; m[i] == \old(m[i]) && m[i][0] == \old(m[i][0]) + 1);
  static void raise(int[][] m, int by) { for (int[] row : m) row[0] += by; }

  //@ ensures (\forall int i; 0 <= i && i < \old(list.size()); list.get(i) == \old(list.get(i)));
  static void append(List<String> list, int at) { list.add(at, "new"); }

  //@ ensures (\forall int i; 0 <= i && i < cells.length; cells[i].value == \old(cells[i].value));
  static void keep(Quantifiers[] cells, int by) { cells[1].value += by; }

  //@ ensures (\forall int i; 0 <= i && i < value; times(i) >= \old(times(i)));
  void grow(int by) { value += by; }

  /*@ pure @*/ int times(int i) { return value * i; }

  //@ ensures \not_modified(value, a[1 .. 2]);
  void touch(int[] a, int at, int by) { a[at]++; value += by; }

  int value = 2;

  static class Runs {
    static void ordered() { sorted(); sorted(1, 2, 2); } // holds
    static void disordered() { sorted(1, 3, 2); } // violates precondition i = 1, j = 2, a[i] = 3
    static void shifted() { alternating(1, 2, 1); } // holds
    static void shiftedFails() { alternating(1, 2, 2); } // violates precondition i = 1
    static void witness() { hasTwo(0, 2); } // holds
    static void noWitness() { hasTwo(1); } // violates precondition
    static void undefinedSearch() { hasTwo(0, 1); } // violates undefined-spec
    static void guardedBound() { positive(new int[][] {null, {1}}); } // holds
    static void guardedBoundFails() { positive(new int[][] {null, {1, 0}}); } // violates precondition j = 1
    static void folded() { folds(0, 0); folds(-1, Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, Long.MIN_VALUE, -Long.MAX_VALUE); } // holds
    static void wrongSum() { folds(4, 2, 1, 2); } // violates precondition a[i]) = 3
    static void wrongMax() { folds(3, 1, 1, 2); } // violates precondition \max
    static void wrongCount() { folds(-3, -1, -1, -1, -1); } // violates precondition \num_of
    static void wrongProduct() { folds(1, 1, 0, 1); } // violates precondition \product
    static void collections() { members(List.of("a"), Map.of(1, "b")); } // holds
    static void element() { members(List.of("a", ""), Map.of()); } // violates precondition s = ""
    static void key() { members(List.of(), Map.of(-1, "b")); } // violates precondition k = -1
    static void stream() { members(List.of("long"), Map.of()); } // violates precondition
    static void few() { many(1000); } // holds
    static void tooMany() { many(Long.MAX_VALUE); } // undecided
    static void oldElements() { reverse(new int[] {1, 2}, true); raise(new int[][] {{1}, {2}}, 1); } // holds
    static void oldElementsFail() { reverse(new int[] {1, 2}, false); } // violates postcondition \old(a[a.length - 1 - i]) = 2
    static void oldRows() { raise(new int[][] {{1}, {2}}, 2); } // violates postcondition
    static void oldList() { append(new ArrayList<>(List.of("a")), 1); } // holds
    static void oldListFails() { append(new ArrayList<>(List.of("a")), 0); } // violates postcondition \old(list.get(i)) = "a"
    static void oldFields() { keep(new Quantifiers[] {new Quantifiers(), new Quantifiers()}, 0); } // holds
    static void oldFieldsFail() { keep(new Quantifiers[] {new Quantifiers(), new Quantifiers()}, 1); } // violates postcondition i = 1
    static void oldCalls() { new Quantifiers().grow(0); } // holds
    static void rangeGrew() { new Quantifiers().grow(1); } // undecided
    static void untouched() { new Quantifiers().touch(new int[4], 3, 0); } // holds
    static void elementTouched() { new Quantifiers().touch(new int[4], 2, 0); } // violates postcondition
    static void fieldTouched() { new Quantifiers().touch(new int[4], 0, 1); } // violates postcondition value = 3, \old(value) = 2
  }
}
