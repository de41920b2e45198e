/** Clauses in each kind of switch. Each method has a faulty twin. */
public class Switches {
  static final int TWO = 2;

  enum Light { RED, AMBER, GREEN }

  static void emptyCaseFallsThrough(int x) {
    int r = 0;
    switch (x) {
      case 1:
        //@ assert x == 1;
      case TWO:
        //@ assert x == 1 || x == 2;
        r = 1;
        break;
      case 4:
        r = 4;
        break;
      default:
        //@ assert r == 0 && x != 1 && x != 2 && x != 4;
    }
  }

  static void emptyCaseFallsThroughWrong(int x) { // expect: assertion
    int r = 0;
    switch (x) {
      case 1:
        //@ assert x == 1;
      case TWO:
        //@ assert x == 2;
        r = 1;
        break;
      case 4:
        r = 4;
        break;
      default:
        //@ assert r == 0 && x != 1 && x != 2 && x != 4;
    }
  }

  static void arrows(char c) {
    switch (c) {
      case 'a', 'z' -> {
        //@ assert c >= 'a';
      }
      default -> {
        //@ assert c != 'a';
      }
    }
  }

  static void arrowsWrong(char c) { // expect: assertion
    switch (c) {
      case 'a', 'z' -> {
        //@ assert c == 'a';
      }
      default -> {
        //@ assert c != 'a';
      }
    }
  }

  static void strings(String s) {
    int r = 0;
    switch (s) {
      default:
        r = 1;
      case "Aa":
        //@ assert r <= 1;
        break;
      case "BB":
        //@ assert r == 0;
    }
  }

  static void stringsWrong(String s) { // expect: assertion
    int r = 0;
    switch (s) {
      default:
        r = 1;
      case "Aa":
        //@ assert r == 0;
        break;
      case "BB":
        //@ assert r == 0;
    }
  }

  static void enums(Light light) {
    switch (light) {
      case GREEN:
        //@ assert light == Light.GREEN;
      case RED:
        //@ assert light != Light.AMBER;
        break;
      default:
    }
  }

  static void enumsWrong(Light light) { // expect: assertion
    switch (light) {
      case GREEN:
        //@ assert light == Light.GREEN;
      case RED:
        //@ assert light == Light.RED;
        break;
      default:
    }
  }

  static int operandOnTheStack(int x) {
    return 10 + switch (x) {
      case 0 -> 1;
      default -> {
        int y = x > 0 ? 2 : 3;
        //@ assert x != 0 && y >= 2;
        yield y;
      }
    };
  }

  static int operandOnTheStackWrong(int x) { // expect: assertion
    return 10 + switch (x) {
      case 0 -> 1;
      default -> {
        int y = x > 0 ? 2 : 3;
        //@ assert y == 2;
        yield y;
      }
    };
  }
}
