// Sums and counts under a write, a swap and a split, and remainders as indexes.
class Folds {
  //@ requires 0 <= i && i < a.length;
  //@ ensures (\sum int k; 0 <= k && k < a.length; a[k]) == \old((\sum int k; 0 <= k && k < a.length; a[k]) - a[i]);
  static void clear(int[] a, int i) {
    a[i] = 0;
  }

  //@ requires 0 <= i && i < a.length;
  //@ ensures (\sum int k; 0 <= k && k < a.length; a[k]) == \old((\sum int k; 0 <= k && k < a.length; a[k]) - a[i]);
  static void clearFaulty(int[] a, int i) { // expect: postcondition
    a[i] = 1;
  }

  //@ requires a.length > 2;
  //@ ensures \dl_seqPerm(\seq.of(a), \old(\seq.of(a)));
  static void rotate(int[] a) {
    int first = a[0];
    a[0] = a[1];
    a[1] = a[2];
    a[2] = first;
  }

  //@ requires a.length > 2;
  //@ ensures \dl_seqPerm(\seq.of(a), \old(\seq.of(a)));
  static void rotateFaulty(int[] a) { // expect: postcondition
    a[0] = a[1];
    a[1] = a[2];
    a[2] = a[0];
  }

  //@ requires 0 <= i && i < a.length;
  //@ ensures (\forall int v; v == a[i]; (\num_of int k; 0 <= k && k < a.length; a[k] == v) > 0);
  static void occurs(int[] a, int i) {}

  //@ requires 0 <= i && i < a.length;
  //@ ensures (\forall int v; v == a[i]; (\num_of int k; 0 <= k && k < a.length; a[k] == v) > 1);
  static void occursFaulty(int[] a, int i) {} // expect: postcondition

  //@ requires 0 <= at && at < a.length && a.length < 1000;
  //@ ensures (\forall int k; 0 < k && k < a.length; a[(at + k) % a.length] == \old(a[(at + k) % a.length]));
  static void ring(int[] a, int at) {
    a[at] = 0;
  }

  //@ requires 0 <= at && at < a.length && a.length < 1000;
  //@ ensures (\forall int k; 0 < k && k <= a.length; a[(at + k) % a.length] == \old(a[(at + k) % a.length]));
  static void ringFaulty(int[] a, int at) { // expect: postcondition
    a[at] = 0;
  }
}
