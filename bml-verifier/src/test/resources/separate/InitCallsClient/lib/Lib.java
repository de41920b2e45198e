import java.util.function.*;

public class Lib {
  static class B {
    static final String A = make();
    static final String T = "t".trim();
    static /*@ nullable @*/ Supplier<String> hook;

    /*@ requires true; @*/
    static String make() {
      Supplier<String> s = Hooks.h;
      if (s != null) s.get();
      return "a";
    }

    /*@ requires true; @*/
    static int w() {
      return T.length();
    }
  }

  static class Hooks {
    static /*@ nullable @*/ Supplier<String> h;
  }
}
