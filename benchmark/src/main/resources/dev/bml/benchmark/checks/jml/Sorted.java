public class Sorted {
  //@ requires 0 <= size && size <= a.length;
  //@ requires (\forall int k; 0 < k && k < size; a[k - 1] <= a[k]);
  //@ ensures 0 <= \result && \result <= size;
  //@ ensures (\forall int k; 0 <= k && k < \result; a[k] < key);
  //@ ensures (\forall int k; \result <= k && k < size; a[k] >= key);
  public static /*@ pure @*/ int search(int[] a, int size, int key) {
    int low = 0;
    int high = size;
    //@ loop_invariant 0 <= low && low <= high && high <= size;
    //@ loop_invariant (\forall int k; 0 <= k && k < low; a[k] < key);
    //@ loop_invariant (\forall int k; high <= k && k < size; a[k] >= key);
    //@ decreases high - low;
    while (low < high) {
      int middle = low + (high - low) / 2;
      if (a[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  //@ requires 0 <= size && size < a.length;
  //@ ensures a[\result] == key;
  //@ ensures (\forall int k; 0 <= k && k < \result; a[k] == \old(a[k]));
  //@ ensures (\forall int k; \result < k && k <= size; a[k] == \old(a[k - 1]));
  public static int insert(int[] a, int size, int key) {
    int at = search(a, size, key);
    System.arraycopy(a, at, a, at + 1, size - at);
    a[at] = key;
    return at;
  }
}
