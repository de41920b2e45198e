/** An object whose constructor throws lives on if it has been handed out. */
public class Published {
  static final class Poller {
    static /*@ nullable @*/ Listener last;
    int period;
    //@ invariant period > 0;

    final class Listener {
      int rate() {
        return 1000 / period;
      }
    }

    Poller(int period) {
      if (period <= 0) throw new IllegalArgumentException();
      this.period = period;
      last = new Listener();
    }
  }

  static final class PollerFaulty {
    static /*@ nullable @*/ Listener last;
    int period;
    //@ invariant period > 0;

    final class Listener {
      int rate() {
        return 1000 / period;
      }
    }

    PollerFaulty(int period) { // expect: invariant
      last = new Listener();
      if (period <= 0) throw new IllegalArgumentException();
      this.period = period;
    }
  }

  static class Counted {
    static boolean any;

    Counted() {
      any = true;
    }
  }

  static class Tracked {
    static /*@ nullable @*/ Tracked last;

    Tracked() {
      last = this;
    }
  }

  static class TrackedByContract {
    static /*@ nullable @*/ TrackedByContract last;

    //@ assignable last;
    TrackedByContract() {
      last = this;
    }
  }

  static final class Batch extends Counted {
    int size;
    //@ invariant size > 0;

    Batch(int size) {
      if (size <= 0) throw new IllegalArgumentException();
      this.size = size;
    }
  }

  static final class BatchFaulty extends Tracked {
    int size;
    //@ invariant size > 0;

    BatchFaulty(int size) { // expect: invariant
      if (size <= 0) throw new IllegalArgumentException();
      this.size = size;
    }
  }

  static final class BatchUnderAContractFaulty extends TrackedByContract {
    int size;
    //@ invariant size > 0;

    BatchUnderAContractFaulty(int size) { // expect: invariant
      if (size <= 0) throw new IllegalArgumentException();
      this.size = size;
    }
  }

  static final class Session {
    static /*@ nullable @*/ Session last;
    String user;

    Session(int id) {
      user = "guest";
      last = this;
      if (id <= 0) throw new IllegalArgumentException();
    }
  }

  static final class SessionFaulty {
    static /*@ nullable @*/ SessionFaulty last;
    String user;

    SessionFaulty(int id) { // expect: nullity
      last = this;
      if (id <= 0) throw new IllegalArgumentException();
      user = "guest";
    }
  }
}
