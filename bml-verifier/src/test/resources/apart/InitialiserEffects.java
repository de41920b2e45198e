/** The first use of a class runs its initialiser, which may write to other classes. */
public class InitialiserEffects {
  static int registered;

  static final class Quiet {
    static int own = 1;

    static void touch() {
      own = 2;
    }
  }

  static final class Plugin {
    static {
      registered = 1;
    }

    static void touch() {
      Quiet.touch();
    }
  }

  //@ ensures registered == 0;
  static void quiet() {
    registered = 0;
    Quiet.touch();
  }

  //@ ensures registered == 0;
  static void loud() { // expect: postcondition
    registered = 0;
    Plugin.touch();
  }

  /** The superclass makes a constant of its subclass, which reads none of its own static fields. */
  static class Shape { // all verified
    static final Shape UNIT = new Square();
  }

  static class Square extends Shape { // all verified
    static final String NAME = "square".trim();
    final int width = 1;
  }
}
