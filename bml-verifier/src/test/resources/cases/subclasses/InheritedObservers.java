import java.util.AbstractList;

/** A pure method that a class inherits from the JDK depends on the methods that it overrides. */
public class InheritedObservers {
  static final class Blanks extends AbstractList<String> {
    int count;
    //@ invariant count >= 0;

    public int size() {
      return count;
    }

    public String get(int index) {
      return "";
    }
  }

  static void asksTwice(Blanks blanks) {
    boolean before = blanks.isEmpty();
    assert before == blanks.isEmpty();
  }

  static void asksAfterAChange(Blanks blanks) { // expect: assertion
    boolean before = blanks.isEmpty();
    blanks.count = 1;
    assert before == blanks.isEmpty();
  }
}
