import java.util.ArrayList;

/** Sorting without a comparator runs compareTo. */
public class NaturalOrder {
  static boolean compared;

  static final class Key implements Comparable<Key> {
    public int compareTo(Key other) {
      compared = true;
      return 0;
    }
  }

  //@ ensures !compared;
  static void sort(ArrayList<Key> keys) {
    keys.sort(null);
    compared = false;
  }

  //@ ensures !compared;
  static void sortFaulty(ArrayList<Key> keys) { // expect: postcondition
    compared = false;
    keys.sort(null);
  }
}
