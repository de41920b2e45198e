import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

public class CalledByTheJdk {
  static final class Counting extends AbstractList<String> {
    int asked;

    @Override
    public String get(int index) {
      return "";
    }

    @Override
    public int size() {
      asked = 1;
      return 0;
    }
  }

  //@ ensures \result == 0;
  static int throughAnInheritedMethod() { // expect: postcondition
    Counting list = new Counting();
    list.asked = 0;
    list.isEmpty();
    return list.asked;
  }

  //@ ensures \result == 0;
  static int throughAnArgument() { // expect: postcondition
    Counting list = new Counting();
    list.asked = 0;
    new ArrayList<>(list);
    return list.asked;
  }

  //@ ensures \result;
  static boolean otherListsAreUnaffected() {
    List<String> list = new ArrayList<>();
    return list.isEmpty();
  }

  int compared;

  Comparable<String> writingLambda() { // expect: frame
    return other -> compared = 1;
  }

  static Iterable<String> readingLambda(Set<String> words) {
    return () -> words.iterator();
  }
}
