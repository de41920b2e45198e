import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Real faults, most of them beside loops and calls that play no part. */
public class Real {
  enum Level { LOW, HIGH }

  static class Node {
    int value;
    /*@ nullable @*/ Node next;
  }

  abstract static class Shape {}

  static final class Circle extends Shape {}

  static final class Square extends Shape {}

  static int counter;
  private int size;
  private int[] data = new int[4];

  //@ ensures \result >= 0;
  //@ assignable \nothing;
  static int vague(int n) {
    return n > 0 ? n : 0;
  }

  //@ normal_behavior ensures \result == 0; assignable \nothing;
  static int zero() {
    return 0;
  }

  //@ requires n > 0;
  static void positive(int n) {}

  static int plain(int a, int b) { // expect: division-by-zero, basis run
    return a % b;
  }

  static int afterUnusedResult(int a, int b) { // expect: division-by-zero, basis run
    int unused = vague(a);
    return unused % b;
  }

  static int afterBranchOnResult(int a, int b) { // expect: division-by-zero, basis run
    int sign = 1;
    if (vague(a) > 3) {
      sign = -1;
    }
    return sign % b;
  }

  static int resultFixedByContract(int a) { // expect: division-by-zero, basis run
    return a % zero();
  }

  static int afterJdkCall(String s, int b) { // expect: division-by-zero, basis run
    return s.indexOf('x') % b;
  }

  static int afterFormat(int a, int b) { // expect: division-by-zero, basis run
    String text = "n = " + a;
    return text.length() % b;
  }

  static int afterLoop(int[] a, int b) { // expect: division-by-zero, basis run
    int last = 0;
    for (int i = 0; i < a.length; i++) {
      last = a[i];
    }
    return last % b;
  }

  static int afterLoopThatMustRun(int b) { // expect: division-by-zero, basis run
    int last = 0;
    for (int i = 0; i < 100; i++) {
      last = i % 7;
    }
    return last % b;
  }

  static int afterListLoop(List<String> names, int b) { // expect: division-by-zero, basis run
    int last = 0;
    for (String name : names) {
      last = name.length();
    }
    return last % b;
  }

  static int inFirstIteration(int[] a) { // expect: array-index, basis run
    int last = 0;
    for (int i = 0; i <= a.length; i++) {
      last = a[i];
    }
    return last;
  }

  //@ ensures \result > 0;
  static int withoutIterations(int[] a) { // expect: postcondition, basis run
    int most = 0;
    for (int i = 0; i < a.length; i++) {
      most = 1;
    }
    return most;
  }

  //@ ensures \result == (\sum int i; 0 <= i && i < a.length; a[i]);
  //@ requires a.length == 2 && (\forall int i; 0 <= i && i < 2; 0 <= a[i] && a[i] < 9);
  static int shortSum(int[] a) { // expect: postcondition, basis run
    return a[0];
  }

  static void breaksPrecondition(int n) { // expect: precondition, basis run
    positive(n);
  }

  //@ ensures \result == 1;
  static int aliased(int[] a, int[] b) { // expect: postcondition, basis run
    if (a.length == 0 || b.length == 0) {
      return 1;
    }
    a[0] = 1;
    b[0] = 2;
    return a[0];
  }

  //@ requires m.length == 2 && m[0].length == 1 && m[1].length == 1;
  //@ ensures \result == 1;
  static int aliasedRows(int[][] m) { // expect: postcondition, basis run
    m[0][0] = 1;
    m[1][0] = 2;
    return m[0][0];
  }

  static int throughFields(Node node) { // expect: null-dereference, basis run
    return node.value > 3 ? node.next.value : 0;
  }

  int ofReceiver() { // expect: array-index, basis run
    return data[size];
  }

  static int ofStaticState(int a) { // expect: division-by-zero, basis run
    return a % counter;
  }

  static Circle ofSubclass(Shape shape) { // expect: cast, basis run
    return (Circle) shape;
  }

  static int ofEnum(Level level) { // expect: division-by-zero, basis run
    return 6 % level.ordinal();
  }

  static int ofString(String s) { // expect: division-by-zero, basis run
    return s.equals("no") ? 6 % (s.length() - 2) : 0;
  }

  static int ofBox(Integer n) { // expect: division-by-zero, basis run
    return 6 % n;
  }

  static String ofEmptyList(List<String> names) { // expect: precondition, basis run
    return names.get(0);
  }

  //@ requires numbers.size() == 2;
  static int ofListElement(List<Integer> numbers) { // expect: division-by-zero, basis run
    return 6 % numbers.get(1);
  }

  static String ofEmptyOptional(Optional<String> name) { // expect: precondition, basis run
    return name.get();
  }

  static int ofMissingKey(Map<String, Integer> counts) { // expect: null-dereference, basis run
    return counts.get("a");
  }

  static int ofOwnList(int b) { // expect: division-by-zero, basis run
    List<Integer> numbers = new ArrayList<>();
    numbers.add(3);
    return numbers.size() % b;
  }
}
