/** A helper restores nothing, so what it runs must not rely on its caller's invariants. */
public class Helpers {
  static final class Printer {
    static /*@ nullable @*/ Printer current;
    int columns = 1;
    //@ invariant columns > 0;

    //@ assignable \nothing;
    static int columnWidth() {
      return current == null ? 0 : 80 / current.columns;
    }

    //@ assignable \nothing;
    static /*@ helper @*/ void report() {
      columnWidth();
    }

    void reset() {
      columns = 0;
      columns = 1;
      report();
    }

    void resetFaulty() { // expect: invariant
      columns = 0;
      try {
        report();
      } finally {
        columns = 1;
      }
    }
  }

  interface Listener {
    //@ assignable \nothing;
    void changed();
  }

  static final class Events {
    //@ assignable \nothing;
    static /*@ helper @*/ void fire(Listener listener) {
      listener.changed();
    }

    //@ assignable \nothing;
    static /*@ helper @*/ String describe(Object source) {
      return String.valueOf(source);
    }
  }

  static final class Zoom {
    int factor = 1;
    //@ invariant factor > 0;

    public String toString() {
      return 100 / factor + "%";
    }

    void announce(Listener listener) {
      factor = 2;
      try {
        Events.fire(listener);
      } finally {
        factor = 1;
      }
    }

    void announceFaulty(Listener listener) { // expect: invariant
      factor = 0;
      try {
        Events.fire(listener);
      } finally {
        factor = 1;
      }
    }

    void log() {
      factor = 2;
      try {
        Events.describe(this);
      } finally {
        factor = 1;
      }
    }

    void logFaulty() { // expect: invariant
      factor = 0;
      try {
        Events.describe(this);
      } finally {
        factor = 1;
      }
    }
  }

  static class Pager {
    int pageSize = 1;
    //@ invariant pageSize > 0;

    //@ assignable \nothing;
    /*@ helper @*/ int onResize() {
      return 0;
    }

    void resize() {
      pageSize = 0;
      try {
        onResize();
      } finally {
        pageSize = 1;
      }
    }
  }

  static class CountingPager extends Pager {
    int onResize() {
      return pageSize > 0 ? 100 / pageSize : 0;
    }
  }

  static class CountingPagerFaulty extends Pager {
    int onResize() { // expect: division-by-zero
      return 100 / pageSize;
    }
  }

  interface Gauge {
    /*@ helper @*/ int level();
  }

  static class Tank {
    int capacity = 1;
    //@ invariant capacity > 0;

    public /*@ helper @*/ int level() {
      return capacity > 0 ? 100 / capacity : 0;
    }
  }

  static class GaugedTank extends Tank implements Gauge {} // all verified

  static class Barrel {
    int capacity = 1;
    //@ invariant capacity > 0;

    public int level() {
      return 100 / capacity;
    }
  }

  static class GaugedBarrelFaulty extends Barrel implements Gauge {} // expect: unsupported
}
