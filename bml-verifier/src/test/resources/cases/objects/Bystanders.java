public class Bystanders {
  static class Base {
    int level;

    private void drop() {
      level = -1;
    }

    void reset() {
      drop();
    }
  }

  static class Positive extends Base { // expect: invariant
    //@ invariant level >= 0;
  }

  static class Tally {
    static int count;
    //@ static invariant count >= 0;
  }

  //@ assignable Tally.count;
  private static /*@ helper @*/ void spoil() { // expect: invariant
    Tally.count = -1;
  }

  static class Ticket {
    static int next;
    final int id;
    //@ invariant id < next;

    //@ requires next < 1000;
    Ticket() {
      id = next++;
    }

    static void restart() { // expect: invariant
      next = 0;
    }
  }

  static class Cell {
    int value;
    //@ invariant value >= 0;
  }

  //@ requires o instanceof Cell;
  //@ assignable ((Cell) o).value;
  private static /*@ helper @*/ void spoilAny(Object o) { // expect: invariant
    ((Cell) o).value = -1;
  }

  static class Holder {
    Cell cell = new Cell();

    //@ normal_behavior assignable \nothing; ensures \result >= 0;
    private /*@ helper @*/ int peek() {
      return read(this);
    }

    //@ normal_behavior assignable \nothing; ensures \result >= 0;
    static int read(Holder h) {
      return h.cell.value;
    }

    int seenThroughAHelper() { // expect: invariant
      cell.value = -1;
      int seen = peek();
      cell.value = 0;
      return seen;
    }

    //@ ensures \result >= 0;
    int intactForAHelper() {
      cell.value = 1;
      return peek();
    }
  }

  interface Source {
    //@ instance invariant get() > 0;
    /*@ pure helper @*/ int get();
  }

  static Source negative() { // expect: invariant
    return () -> -1;
  }

  interface Factory {
    /*@ pure @*/ Object make();
  }

  static Factory factory() {
    return () -> new Object();
  }

  //@ ensures \result;
  static boolean sameTwice(Factory f) { // expect: postcondition
    return f.make() == f.make();
  }

  static class Divider implements Runnable {
    int n;

    //@ requires n > 0;
    //@ assignable \nothing;
    public void run() {
      int unused = 10 / n;
    }
  }

  static void runsTooEarly() { // expect: precondition
    Runnable r = new Divider();
    r.run();
  }

  static void runsWhenReady() {
    Divider d = new Divider();
    d.n = 1;
    Runnable r = d;
    r.run();
  }

  /*@ nullable_by_default @*/
  interface Lenient {
    void take(String s);
  }

  interface Strict {
    void take(String s);
  }

  static class Both implements Lenient, Strict {
    public void take(String s) { // expect: null-dereference
      s.length();
    }
  }

  static class Taker {
    public void take(String s) {
      s.length();
    }
  }

  static class InheritsTaker extends Taker implements Lenient { // expect: null-dereference
  }
}
