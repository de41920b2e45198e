import java.util.ArrayList;
import java.util.List;

/** A holder that changes its parts through methods with lightweight contracts. */
public class PartsMidChange {
  static class Pot {
    int level = 1;

    //@ assignable level;
    //@ ensures level == to;
    void fill(int to) {
      level = to;
    }

    //@ assignable level;
    //@ ensures level == to;
    void checkThenFill(int to) {
      if (to > 100) throw new IllegalArgumentException();
      level = to;
    }

    //@ assignable level;
    //@ ensures level == to;
    void emptyThenCheck(int to) {
      level = 0;
      if (to > 100) throw new IllegalArgumentException();
      level = to;
    }
  }

  static class Stove {
    final Pot pot = new Pot();
    //@ invariant pot.level > 0;

    Stove() {
      pot.level = 1;
    }

    void byAMethodThatNeverThrows() {
      pot.fill(5);
    }

    //@ requires to > 0;
    void byOneThatThrowsFirst(int to) {
      pot.checkThenFill(to);
    }

    //@ requires to > 0;
    void byOneThatThrowsHalfWay(int to) { // expect: invariant
      pot.emptyThenCheck(to);
    }
  }

  static class Pan {
    int level = 1;
    /*@ nullable @*/ Scales scales;

    //@ assignable level;
    //@ ensures level == to;
    void fill(int to) {
      level = to;
    }

    //@ assignable level;
    //@ ensures level == to;
    void weighAndFill(int to) {
      if (scales != null) scales.read();
      level = to;
    }
  }

  static class Scales {
    final Pan left = new Pan();
    final Pan right = new Pan();
    //@ invariant left.level == right.level;

    Scales() {
      left.level = right.level;
    }

    final /*@ pure @*/ void read() {
      assert left.level == right.level;
    }

    void bothInTurn() {
      left.fill(2);
      right.fill(2);
    }

    void theSecondCallsBack() { // expect: invariant
      left.fill(2);
      right.weighAndFill(2);
    }
  }

  static class Alarm {
    private final List<Runnable> listeners = new ArrayList<>();

    void add(Runnable listener) {
      listeners.add(listener);
    }

    void ring() {
      for (Runnable listener : listeners) listener.run();
    }

    void ringOthers(List<Runnable> others) { // expect: null-dereference
      for (Runnable listener : others) listener.run();
    }
  }
}
