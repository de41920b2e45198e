// A footprint has to cover all that its field reads, however that is written.
class FootprintReads {
  static final class Copy {
    final int value;

    //@ ensures value == from[0];
    //@ requires from.length > 0;
    //@ pure
    Copy(int[] from) {
      value = from[0];
    }
  }

  static final class Plain {
    int x;
    //@ model int w;
    //@ accessible w: x;
    //@ represents w = x;

    Plain() {}
  }

  static final class PlainFaulty {
    int x;
    //@ model int w;
    //@ accessible w: \nothing;
    //@ represents w = x;

    PlainFaulty() {} // expect: frame
  }

  static final class ByConstructor {
    final int[] cells = {1};
    //@ model int w;
    //@ accessible w: \nothing;
    //@ represents w = new Copy(cells).value;

    ByConstructor() {} // expect: frame
  }

  static final class ByText {
    final Object shown = new StringBuilder();
    //@ model int w;
    //@ accessible w: \nothing;
    //@ represents w = ("" + shown).length();

    ByText() {} // expect: frame
  }

  static final class ByQuantifier {
    //@ model int w;
    //@ accessible w: \nothing;
    //@ represents w = (\exists Copy c; true) ? 1 : 0;

    ByQuantifier() {} // expect: frame
  }

  static final class ByModelField {
    int x;
    //@ model int g;
    //@ represents g = x;
    //@ model int w;
    //@ accessible w: g;
    //@ represents w = g;

    ByModelField() {} // expect: frame
  }

  static final class Switch {
    boolean on;
    int x;
    //@ invariant !on;
    //@ model int w;
    //@ accessible w: on;
    //@ represents w = on ? x : 0;

    //@ accessible on;
    //@ pure model int read() { return on ? x : 0; }

    Switch() {}

    void whileBroken() { // expect: assertion
      on = true;
      x = 0;
      //@ ghost int before = read();
      x = 1;
      //@ assert read() == before;
      on = false;
    }
  }

  static final class ByBrokenObject {
    final Switch other;
    //@ model int w;
    //@ accessible w: other.on;
    //@ represents w = other.w;

    ByBrokenObject(Switch other) { // expect: frame
      this.other = other;
    }
  }

  static final class Counter {
    static int count;
  }

  interface Unimplemented { // expect: frame
    //@ instance model int w;
    //@ accessible w: \nothing;
    //@ represents w = Counter.count;
  }

  static int everything(int x) { // expect: division-by-zero
    //@ ghost \locset all = \everything;
    //@ assert \subset(all, all);
    return 1 / x;
  }

  static final class Moved {
    int[] cells = {0};

    //@ requires cells.length > 0;
    //@ ensures \not_assigned(cells[*]);
    void replace() { // expect: postcondition
      cells[0] = 1;
      cells = new int[1];
    }
  }
}
