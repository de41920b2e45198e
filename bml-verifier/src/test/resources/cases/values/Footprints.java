// A model field keeps its value while nothing in its footprint is written.
class Footprints {
  interface Gauge {
    //@ public instance model \locset footprint;
    //@ public instance model int level;
    //@ public accessible footprint: footprint;
    //@ public accessible level: footprint;
    //@ public accessible \inv: footprint;

    //@ assignable footprint;
    //@ ensures level == 0;
    void reset();
  }

  static final class Dial implements Gauge {
    private int position;
    //@ private invariant position >= 0;
    //@ private represents footprint = position;
    //@ private represents level = position;

    Dial() {}

    @Override
    public void reset() {
      position = 0;
    }
  }

  static final class DialFaulty implements Gauge {
    private int position;
    private int offset;
    //@ private represents footprint = position;
    //@ private represents level = position * offset;

    DialFaulty() {} // expect: frame

    @Override
    public void reset() {
      position = 0;
    }
  }

  //@ requires \disjoint(a.footprint, b.footprint);
  //@ ensures b.level == \old(b.level);
  static void other(Gauge a, Gauge b) {
    a.reset();
  }

  //@ requires a != b;
  //@ ensures b.level == \old(b.level);
  static void otherFaulty(Gauge a, Gauge b) { // expect: postcondition
    a.reset();
  }

  //@ requires cells.length > 0 && \disjoint(cells[*], g.footprint);
  //@ ensures g.level == \old(g.level);
  static void array(Gauge g, int[] cells) {
    cells[0] = 1;
  }

  //@ requires cells.length > 0;
  //@ ensures g.level == \old(g.level);
  static void arrayFaulty(Gauge g, int[] cells) { // expect: postcondition
    cells[0] = 1;
  }
}
