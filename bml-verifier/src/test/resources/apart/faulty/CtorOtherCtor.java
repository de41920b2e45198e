// expect somewhere: a constructor runs code that reads a field of a subclass.

public class CtorOtherCtor {
  static class V {
    int n;

    /*@ requires true; @*/
    V(B b) {
      if (b instanceof S s) n = s.name.length();
    }
  }

  static class B {
    B() {
      new V(this);
    }
  }

  static class S extends B {
    final String name;

    S() {
      name = "a";
    }
  }

  public static void run() {
    new S();
  }
}
