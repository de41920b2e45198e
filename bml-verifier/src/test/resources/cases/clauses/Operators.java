/** Java's expressions, and JML's operators, in specifications. */
public class Operators {
  static final int LIMIT = 10;
  static int shared;

  enum Colour { RED, GREEN }

  static final class Point {
    final int x;

    //@ ensures this.x == x;
    /*@ pure @*/ Point(int x) { this.x = x; }
  }

  //@ ensures true;
  static void truth() {}

  //@ ensures false;
  static void truthFaulty() {} // expect: postcondition

  //@ ensures 0x10 + 010 + 0b10 + 1_0L + 'a' == 133;
  static void integers() {}

  //@ ensures 0x10 + 010 + 0b10 + 1_0L + 'a' == 135;
  static void integersFaulty() {} // expect: postcondition

  //@ ensures 0.5f == 0.5 && 0.1f != 0.1;
  static void floats() {}

  //@ ensures 0.5f == 0.5 && 0.1f == 0.1;
  static void floatsFaulty() {} // expect: postcondition

  //@ ensures \result == "a";
  static String string() { return "a"; }

  //@ ensures \result == "b";
  static String stringFaulty() { return "a"; } // expect: postcondition

  //@ ensures \result == String.class;
  static Class<?> classLiteral() { return String.class; }

  //@ ensures \result == Object.class;
  static Class<?> classLiteralFaulty() { return String.class; } // expect: postcondition

  //@ ensures \result == LIMIT;
  static int constant() { return 10; }

  //@ ensures \result < LIMIT;
  static int constantFaulty() { return 10; } // expect: postcondition

  //@ ensures \result == Colour.RED;
  static Colour enumConstant() { return Colour.RED; }

  //@ ensures \result == Colour.GREEN;
  static Colour enumConstantFaulty() { return Colour.RED; } // expect: postcondition

  //@ ensures \result == this;
  Object self() { return this; }

  //@ ensures \result != this;
  Object selfFaulty() { return this; } // expect: postcondition

  //@ ensures Operators.shared == 1;
  static void staticField() { shared = 1; }

  //@ ensures Operators.shared == 2;
  static void staticFieldFaulty() { shared = 1; } // expect: postcondition

  //@ requires n == -7;
  //@ ensures -n + +n * 2 - n / 2 + n % 2 == -5;
  static void arithmetic(int n) {}

  //@ requires n == -7;
  //@ ensures -n + +n * 2 - n / 2 + n % 2 == -2;
  static void arithmeticFaulty(int n) {} // expect: postcondition

  //@ ensures ~n == -n - 1;
  static void complement(int n) {}

  //@ ensures ~n == -n;
  static void complementFaulty(int n) {} // expect: postcondition

  //@ requires n == -8;
  //@ ensures (n << 33) + (n >> 1) + (n >>> 28) == -5;
  static void shifts(int n) {}

  //@ requires n == -8;
  //@ ensures (n << 33) + (n >> 1) + (n >>> 28) == -21;
  static void shiftsFaulty(int n) {} // expect: postcondition

  //@ ensures ((a | b) ^ (a & b)) == (a ^ b);
  static void bits(int a, int b) {}

  //@ ensures ((a | b) ^ (a & b)) == (a | b);
  static void bitsFaulty(int a, int b) {} // expect: postcondition

  //@ ensures n == 0 || 1 / n <= 1;
  static void bothSides(int n) {}

  //@ ensures n == 0 | 1 / n <= 1;
  static void bothSidesFaulty(int n) {} // expect: undefined-spec

  //@ ensures (a & b | a ^ b) == (a || b);
  static void booleanBits(boolean a, boolean b) {}

  //@ ensures (a & b | a ^ b) == (a && b);
  static void booleanBitsFaulty(boolean a, boolean b) {} // expect: postcondition

  //@ ensures (a < b || a > b) == !(a <= b && a >= b);
  static void comparisons(int a, int b) {}

  //@ ensures (a < b || a > b) == !(a <= b && a >= b - 1);
  static void comparisonsFaulty(int a, int b) {} // expect: postcondition

  //@ requires 0 <= i < n;
  //@ ensures n > i >= 0;
  static void chain(int i, int n) {}

  //@ requires 0 <= i <= n;
  //@ ensures n > i >= 0;
  static void chainFaulty(int i, int n) {} // expect: postcondition

  //@ ensures n > 1 ==> n > 0;
  static void implies(int n) {}

  //@ ensures n > 0 ==> n > 1;
  static void impliesFaulty(int n) {} // expect: postcondition

  //@ ensures n > 0 <== n > 1;
  static void follows(int n) {}

  //@ ensures n > 1 <== n > 0;
  static void followsFaulty(int n) {} // expect: postcondition

  //@ ensures a ==> b ==> a;
  static void impliesGroupsToTheRight(boolean a, boolean b) {}

  //@ ensures (a ==> b) ==> a;
  static void impliesGroupsToTheRightFaulty(boolean a, boolean b) {} // expect: postcondition

  //@ ensures n > 0 <==> n >= 1;
  static void equivalent(int n) {}

  //@ ensures n > 0 <==> n >= 0;
  static void equivalentFaulty(int n) {} // expect: postcondition

  //@ ensures n > 0 <=!=> n <= 0;
  static void inequivalent(int n) {}

  //@ ensures n > 0 <=!=> n < 0;
  static void inequivalentFaulty(int n) {} // expect: postcondition

  //@ ensures (n < 0 ? -n : n) >= 0;
  static void conditional(int n) {}

  //@ ensures (n < 0 ? -n : n) > 0;
  static void conditionalFaulty(int n) {} // expect: postcondition

  //@ requires n == 200;
  //@ ensures (byte) n + (short) n + (char) n == 344;
  static void narrowingCast(int n) {}

  //@ requires n == 200;
  //@ ensures (byte) n + (short) n + (char) n == 600;
  static void narrowingCastFaulty(int n) {} // expect: postcondition

  //@ requires o instanceof String;
  //@ ensures ((String) o).length() >= 0;
  static void referenceCast(Object o) {}

  //@ requires o instanceof CharSequence;
  //@ ensures ((String) o).length() >= 0;
  static void referenceCastFaulty(Object o) {} // expect: undefined-spec

  //@ ensures \result instanceof String s && s.length() == 1;
  static Object pattern() { return "a"; }

  //@ ensures \result instanceof String s && s.length() == 2;
  static Object patternFaulty() { return "a"; } // expect: postcondition

  //@ ensures \result == switch (n) { case 1, 2 -> 10; case 3 -> { yield 20; } default -> 0; };
  static int switchExpression(int n) { return n == 1 || n == 2 ? 10 : n == 3 ? 20 : 0; }

  //@ ensures \result == switch (n) { case 1, 2 -> 10; case 3 -> { yield 20; } default -> 0; };
  static int switchExpressionFaulty(int n) { return n == 1 ? 10 : n == 3 ? 20 : 0; } // expect: postcondition

  //@ ensures \result == switch (c) { case RED -> 1; case GREEN -> 2; };
  static int switchOnEnum(Colour c) { return c == Colour.RED ? 1 : 2; }

  //@ ensures \result == switch (c) { case RED -> 1; case GREEN -> 2; };
  static int switchOnEnumFaulty(Colour c) { return c != Colour.RED ? 1 : 2; } // expect: postcondition

  //@ ensures \result.equals(s + "!");
  static String concatenation(String s) { return s + "!"; }

  //@ ensures \result.equals("!" + s);
  static String concatenationFaulty(String s) { return s + "!"; } // expect: postcondition

  //@ ensures \result + 1 == n + 1;
  static Integer unboxing(int n) { return n; }

  //@ ensures \result + 1 == n;
  static Integer unboxingFaulty(int n) { return n; } // expect: postcondition

  //@ ensures new Point(a).x == a;
  static void construction(int a, int b) {}

  //@ ensures new Point(b).x == a;
  static void constructionFaulty(int a, int b) {} // expect: postcondition

  //@ ensures new int[] {a, b}[0] == a;
  static void arrayLiteral(int a, int b) {}

  //@ ensures new int[] {a, b}[1] == a;
  static void arrayLiteralFaulty(int a, int b) {} // expect: postcondition

  //@ requires n >= 0;
  //@ ensures new int[n].length == n;
  static void newArray(int n) {}

  //@ requires n >= -1;
  //@ ensures new int[n].length == n;
  static void newArrayFaulty(int n) {} // expect: undefined-spec

  //@ ensures \result == values.length;
  static /*@ pure @*/ int arity(int... values) { return values.length; }

  //@ ensures arity(7, 8) == 2;
  static void variableArity() {}

  //@ ensures arity(7, 8) == 1;
  static void variableArityFaulty() {} // expect: postcondition

  //@ ensures \result == 1;
  static /*@ pure @*/ int width(int n) { return 1; }

  //@ ensures \result == 2;
  static /*@ pure @*/ int width(long n) { return 2; }

  //@ ensures width((long) n) == 2;
  static void overload(int n) {}

  //@ ensures width(n) == 2;
  static void overloadFaulty(int n) {} // expect: postcondition

  //@ requires n < Integer.MAX_VALUE;
  //@ ensures width(n + 1) == 1;
  static void argumentMustFit(int n) {}

  //@ requires n <= Integer.MAX_VALUE;
  //@ ensures width(n + 1) == 1;
  static void argumentMustFitFaulty(int n) {} // expect: undefined-spec

  static /*@ pure @*/ boolean accepts(Runnable task) { return true; }

  //@ ensures accepts(task);
  static void lambda(Runnable task) {}

  //@ ensures accepts(() -> {});
  static void lambdaFaulty(Runnable task) {} // expect: unsupported|postcondition|undefined-spec

  //@ requires !names.isEmpty() && names.get(0) != null;
  //@ ensures names.get(0).length() >= 0;
  static void generics(java.util.List<String> names) {}

  //@ requires !names.isEmpty() && names.get(0) != null;
  //@ ensures names.get(0).length() > 0;
  static void genericsFaulty(java.util.List<String> names) {} // expect: postcondition

  //@ ensures \result == switch (s) { case "a" -> 1; default -> 0; };
  static int switchOnString(String s) { return s.equals("a") ? 1 : 0; }

  //@ ensures \result == switch (s) { case "a" -> 1; default -> 0; };
  static int switchOnStringFaulty(String s) { return s.equals("b") ? 1 : 0; } // expect: postcondition

  //@ requires n == 200;
  //@ ensures (int) (n * 1e10) == Integer.MAX_VALUE && (int) -2.5 == -2;
  static void floatingCast(int n) {}

  //@ requires n == 200;
  //@ ensures (int) (n * 1e10) == 0 && (int) -2.5 == -2;
  static void floatingCastFaulty(int n) {} // expect: postcondition

  static class Base {
    //@ ensures \result >= 1;
    /*@ pure @*/ int rank() { return 1; }
  }

  static class Derived extends Base {
    //@ also ensures \result == 2;
    /*@ pure @*/ int rank() { return 2; }

    //@ ensures super.rank() >= 1;
    void throughSuper() {}

    //@ ensures super.rank() >= 2;
    void throughSuperFaulty() {} // expect: postcondition
  }
}
