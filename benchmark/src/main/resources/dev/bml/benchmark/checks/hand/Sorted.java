public class Sorted {
  private static void parted(int[] a, int low, int high, int size, int key) {
    for (int k = 0; k < low; k++) {
      Check.that(a[k] < key, "smaller ones come before");
    }
    for (int k = high; k < size; k++) {
      Check.that(a[k] >= key, "the others come after");
    }
  }

  public static int search(int[] a, int size, int key) {
    Check.that(a != null, "a != null");
    Check.that(0 <= size && size <= a.length, "size is within the array");
    for (int k = 1; k < size; k++) {
      Check.that(a[k - 1] <= a[k], "it is sorted");
    }
    int low = 0;
    int high = size;
    while (true) {
      Check.that(0 <= low && low <= high && high <= size, "the bounds are in order");
      parted(a, low, high, size, key);
      if (low >= high) {
        break;
      }
      long measure = (long) high - low;
      int middle = Math.addExact(low, Math.subtractExact(high, low) / 2);
      if (a[middle] < key) {
        low = Math.addExact(middle, 1);
      } else {
        high = middle;
      }
      Check.that(measure >= 0 && (long) high - low < measure, "the range shrinks");
    }
    Check.that(0 <= low && low <= size, "the result is a place");
    parted(a, low, low, size, key);
    return low;
  }

  public static int insert(int[] a, int size, int key) {
    Check.that(a != null, "a != null");
    Check.that(0 <= size && size < a.length, "there is room");
    int[] old = a.clone();
    int at = search(a, size, key);
    System.arraycopy(a, at, a, Math.addExact(at, 1), Math.subtractExact(size, at));
    a[at] = key;
    Check.that(a[at] == key, "the key is in its place");
    for (int k = 0; k < at; k++) {
      Check.that(a[k] == old[k], "those before stay");
    }
    for (int k = at + 1; k <= size; k++) {
      Check.that(a[k] == old[k - 1], "those after move up");
    }
    return at;
  }
}
