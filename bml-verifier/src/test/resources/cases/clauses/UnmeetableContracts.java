// A contract with no body behind it must be one that some body could meet.
public class UnmeetableContracts {
  interface Gauge {
    //@ normal_behavior
    //@   ensures \result > 10 && \result < 5;
    int read(); // expect: vacuous

    //@ ensures \result == null;
    String label(); // expect: vacuous

    //@ exceptional_behavior
    //@   signals (Exception e) false;
    void fail(); // expect: vacuous

    //@ normal_behavior
    //@   ensures \result > low && \result < 5;
    int above(int low);

    //@ ensures n > 0;
    void check(int n);

    //@ exceptional_behavior
    //@   signals_only IllegalStateException;
    void refuse();
  }

  abstract static class Counter {
    int count;

    //@ normal_behavior
    //@   assignable \nothing;
    //@   ensures count == \old(count) + 1;
    abstract void step(); // expect: vacuous
  }

  //@ ensures \result == 7;
  static int anything(Gauge gauge) { // expect: vacuous
    return gauge.read();
  }

  //@ ensures \result == 4;
  static int narrow(Gauge gauge) {
    return gauge.above(3);
  }

  //@ ensures \result == 4;
  static int empty(Gauge gauge) { // expect: vacuous
    return gauge.above(4);
  }

  //@ ensures false;
  static void throwing(Gauge gauge, boolean which) {
    if (which) {
      gauge.check(0);
    } else {
      gauge.refuse();
    }
  }
}
