public class Escapes {
  static class Registered {
    static /*@ nullable @*/ Registered last;
    int x;

    //@ assignable last;
    void register() {
      last = this;
    }

    //@ requires true;
    static void poke() {
      if (last != null) last.x = 7;
    }

    //@ ensures x == 1;
    Registered() { // expect: postcondition
      register();
      x = 1;
      poke();
    }

    //@ ensures x == 1;
    Registered(int unseen) {
      x = 1;
      poke();
    }
  }

  static class Announced {
    static /*@ nullable @*/ Announced last;
    int x;

    //@ assignable last;
    Announced() {
      last = this;
    }

    //@ requires true;
    static void poke() {
      if (last != null) last.x = 7;
    }
  }

  static class AnnouncedByItsParent extends Announced {
    //@ ensures x == 1;
    AnnouncedByItsParent() { // expect: postcondition
      x = 1;
      poke();
    }
  }

  static final class ReadsAFinalEarly {
    final int size;

    //@ ensures \result == size;
    /*@ pure helper @*/ int size() {
      return size + 0;
    }

    ReadsAFinalEarly() { // expect: assertion
      int before = size();
      size = 5;
      int after = size();
      //@ assert before == after;
    }

    //@ ensures size() == 5;
    ReadsAFinalEarly(int late) {
      size = 5;
    }
  }

  static final class HandedToAHelper {
    String name;

    HandedToAHelper() {
      length(this);
      name = "";
    }

    //@ assignable \nothing;
    private static /*@ helper @*/ int length(HandedToAHelper of) { // expect: null-dereference
      return of.name.length();
    }
  }

  static final class Twin implements Cloneable {
    private final int[] cells = new int[1];

    //@ ensures \result == 1;
    int writeBoth(Twin other) { // expect: postcondition
      if (other == this) return 1;
      cells[0] = 1;
      other.cells[0] = 2;
      return cells[0];
    }

    //@ ensures \fresh(\result) && \result.cells == cells;
    Twin copy() throws CloneNotSupportedException {
      return (Twin) super.clone();
    }

    //@ ensures \result.cells != cells;
    Twin deepCopy() throws CloneNotSupportedException { // expect: postcondition
      return (Twin) super.clone();
    }
  }

  static class Starter {
    Starter() { // expect: invariant
      start(this);
    }

    //@ requires true;
    static void start(Starter s) {
      s.go();
    }

    void go() {}
  }

  static class StartedTooSoon extends Starter {
    String name = "".trim();

    void go() {
      name.length();
    }
  }

  static final class Grown {
    private final int[] cells;

    Grown() {
      int n = 3;
      n--;
      cells = new int[n];
    }

    int third() { // expect: array-index
      return cells[2];
    }
  }
}
