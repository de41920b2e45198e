import java.util.Random;

/** Other classes of the JDK's are written over their overridable methods too. */
public class OwnValues {
  static final class Spaces implements CharSequence {
    int count;

    public int length() {
      return count;
    }

    public char charAt(int index) {
      throw new IllegalStateException();
    }

    public CharSequence subSequence(int from, int to) {
      return this;
    }
  }

  //@ ensures \result;
  static boolean emptiness(Spaces spaces) {
    spaces.count = 1;
    boolean before = spaces.length() == 0;
    return before == (spaces.length() == 0);
  }

  //@ ensures \result;
  static boolean emptinessFaulty(Spaces spaces) { // expect: postcondition
    boolean before = spaces.isEmpty();
    spaces.count = 1;
    return before == spaces.isEmpty();
  }

  //@ normal_behavior requires true;
  static void append(String spaces) {
    new StringBuilder().append((CharSequence) spaces);
  }

  //@ normal_behavior requires true;
  static void appendFaulty(Spaces spaces) { // expect: exception
    new StringBuilder().append(spaces);
  }

  static final class Counter extends Number {
    int value;

    public int intValue() {
      return value;
    }

    public long longValue() {
      return value;
    }

    public float floatValue() {
      return 0;
    }

    public double doubleValue() {
      return 0;
    }
  }

  //@ ensures \result;
  static boolean narrowed(Counter counter) {
    counter.value = 1;
    int before = counter.intValue();
    return before == counter.intValue();
  }

  //@ ensures \result;
  static boolean narrowedFaulty(Counter counter) { // expect: postcondition
    short before = counter.shortValue();
    counter.value = 1;
    return before == counter.shortValue();
  }

  static final class Dice extends Random {
    boolean rolled;

    protected int next(int bits) {
      rolled = true;
      return 0;
    }
  }

  //@ ensures !dice.rolled;
  static void roll(Dice dice) {
    dice.nextInt();
    dice.rolled = false;
  }

  //@ ensures !dice.rolled;
  static void rollFaulty(Dice dice) { // expect: postcondition
    dice.rolled = false;
    dice.nextInt();
  }

  static final class SyntaxError extends RuntimeException {
    int line;

    public String getMessage() {
      return "line " + line;
    }
  }

  //@ assignable \nothing;
  static int width(SyntaxError error) {
    return error.toString().length();
  }

  //@ ensures \result;
  static boolean printed(SyntaxError error) {
    error.line = 10;
    int before = width(error);
    return before == width(error);
  }

  //@ ensures \result;
  static boolean printedFaulty(SyntaxError error) { // expect: postcondition
    int before = width(error);
    error.line = 10;
    return before == width(error);
  }
}
