import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** A call through an interface of the JDK's must meet what the program's implementations demand. */
public class OfTheJdk {
  static final class ByLength implements Comparator<String> {
    public int compare(String left, String right) {
      return Integer.compare(left.length(), right.length());
    }
  }

  static int compare(Comparator<String> order) {
    return order.compare("", "a");
  }

  static int compareFaulty(Comparator<String> order) { // expect: nullity
    return order.compare(null, "a");
  }

  interface Divider extends IntUnaryOperator {
    //@ requires divisor != 0;
    int applyAsInt(int divisor);
  }

  static Divider ofHundred() {
    return divisor -> 100 / divisor;
  }

  static int apply(IntUnaryOperator operator) {
    return operator.applyAsInt(1);
  }

  static int applyFaulty(IntUnaryOperator operator) { // expect: precondition
    return operator.applyAsInt(0);
  }

  static void measure() {
    Function<String, Integer> length = text -> text.length();
    length.apply("");
  }

  static void measureFaulty() { // expect: nullity
    Function<String, Integer> length = text -> text.length();
    length.apply(null);
  }

  static Iterable<String> names(List<String> names) {
    return () -> names.iterator();
  }

  static Iterable<String> namesFaulty(List<String> names) { // expect: nullity
    return () -> null;
  }
}
