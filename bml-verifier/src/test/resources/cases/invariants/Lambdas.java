import java.util.List;
import java.util.Optional;

/** A lambda that the JDK runs relies on invariants, even if it writes nothing. */
public class Lambdas {
  static final class Splitter {
    int parts = 1;
    //@ invariant parts > 0;

    void preview(Optional<Integer> total) {
      parts = 2;
      try {
        total.map(amount -> 100 / parts);
      } finally {
        parts = 1;
      }
    }

    void previewFaulty(Optional<Integer> total) { // expect: invariant
      parts = 0;
      try {
        total.map(amount -> 100 / parts);
      } finally {
        parts = 1;
      }
    }
  }

  static final class Cursor {
    final int[] cells = new int[2];
    int position;
    //@ invariant 0 <= position && position < 2;

    void scan(List<String> names) {
      position = 1;
      try {
        names.forEach(name -> Math.abs((long) cells[position]));
      } finally {
        position = 0;
      }
    }

    void scanFaulty(List<String> names) { // expect: invariant
      position = 5;
      try {
        names.forEach(name -> Math.abs((long) cells[position]));
      } finally {
        position = 0;
      }
    }
  }
}
