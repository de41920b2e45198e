public class Partial {
  /*@ nullable @*/ String name;

  //@ ensures \result == name;
  /*@ pure @*/ String name() {
    if (name == null) throw new IllegalStateException();
    return name;
  }

  //@ requires name == null || name().length() > 0;
  int learnsFromACallThatThrows() { // expect: null-dereference
    return name.length();
  }

  //@ requires name != null && name().length() > 0;
  //@ ensures \result > 0;
  int guarded() {
    return name.length();
  }

  //@ ensures \result.length == n;
  static /*@ pure @*/ int[] blank(int n) {
    if (n < 0) throw new IllegalArgumentException();
    return new int[n];
  }

  //@ requires n < 0 || blank(n).length >= 0;
  //@ ensures \result >= 0;
  static int learnsFromALength(int n) { // expect: postcondition
    return n;
  }

  static final class Money {
    final int cents;

    //@ ensures cents == c && c >= 0;
    /*@ pure @*/ Money(int c) {
      if (c < 0) throw new IllegalArgumentException();
      cents = c;
    }
  }

  //@ requires c < 0 || new Money(c).cents == c;
  //@ ensures \result >= 0;
  static int learnsFromAConstructor(int c) { // expect: postcondition
    return c;
  }

  static /*@ pure @*/ int luck() {
    return new Object().hashCode();
  }

  //@ ensures \result;
  static boolean luckyTwice() { // expect: postcondition
    return luck() == luck();
  }

  static class Narrow {
    int x;
    int y;

    //@ accessible x;
    /*@ pure @*/ int value() {
      return x + 0;
    }
  }

  static class Wide extends Narrow {
    //@ also accessible x, y;
    /*@ pure @*/ int value() { // expect: frame
      return y + 0;
    }
  }

  static final class Window {
    //@ model int contents;
    int[] cells; //@ in contents; maps cells[*] \into contents;

    //@ ensures cells == a;
    /*@ pure @*/ Window(int[] a) {
      cells = a;
    }

    //@ assignable contents;
    void clear() {
      if (cells.length > 0) cells[0] = 0;
    }

    //@ assignable contents;
    void clearTwice() {
      clear();
    }

    //@ assignable contents;
    void adoptAndClear(int[] a) { // expect: frame
      cells = a;
      clear();
    }
  }

  //@ assignable \nothing;
  static void clearsThroughANewObject(int[] a) { // expect: frame
    new Window(a).clear();
  }

  static final class Blind {
    int x;
    //@ accessible \nothing;
    //@ model int seen() { return x; } // expect: frame

    //@ accessible x;
    //@ model int declared() { return x; }
  }

  //@ ensures (\sum int i; 0 <= i < n; (byte) i) == (\sum int i; 0 <= i < n; (short) i);
  static void foldsOfOtherWidths(int n) { // expect: postcondition
  }

  //@ ensures (\sum int i; 0 <= i < n; i << 31) == (\sum int i; 0 <= i < n; ((long) i) << 31);
  static void foldsOfOtherShifts(int n) { // expect: postcondition
  }
}
