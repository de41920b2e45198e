// expect somewhere: inherited code breaks the invariant of a subclass.

public class BaseHelperHook {
  abstract static class Base {
    /*@ helper @*/
    abstract void set(int k);

    /*@ requires true; @*/
    void z() {
      set(0);
    }
  }

  static class H extends Base {
    int n = 1;
    //@ invariant n > 0;

    void set(int k) {
      n = k;
    }

    /*@ requires true; @*/
    int f() {
      return 10 / n;
    }
  }

  public static void run() {
    H a = new H();
    a.z();
    a.f();
  }
}
