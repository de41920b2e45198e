import java.util.function.IntUnaryOperator;

/** Clauses in constructors, initialisers, lambdas and local classes. */
public class Bodies {
  static class Initialised {
    int first = 1;

    {
      //@ assert first == 1 && second == 0;
      first = 2;
    }

    int second = 5;

    Initialised() {
      //@ assert first == 2 && second == 5;
    }

    Initialised(int x) {
      super();
      //@ assert second == 5;
    }

    Initialised(boolean early) { // expect: assertion
      //@ assert second == 0;
    }
  }

  static class InEveryConstructor {
    int value = 1;

    {
      value++;
      //@ assert value == 1;
    }

    InEveryConstructor() { // expect: assertion
    }

    InEveryConstructor(int x) { // expect: assertion
    }
  }

  static class Statics {
    static int count = 1;

    static {
      //@ assert count == 1;
      count = 2;
      //@ assert count == 2;
    }
  }

  record Range(int low, int high) {
    Range {
      if (low > high) {
        low = high;
      }
      //@ assert low <= high;
    }
  }

  enum Coin {
    HEADS(1);

    Coin(int worth) { // expect: assertion
      //@ assert worth > 0;
    }
  }

  static IntUnaryOperator lambda(long wide, int floor) {
    return x -> {
      int r = x < floor ? floor : x;
      //@ assert r >= floor && r >= x;
      return r;
    };
  }

  static int localClass() { // expect: assertion
    class Clamp {
      Clamp(int x) {
        int y = x > 0 ? x : 1;
        //@ assert y > 0;
      }

      int wrong(int x) { // expect: assertion
        //@ assert x > 0;
        return x;
      }
    }
    return 0;
  }
}
