public class Patterns {
  sealed interface Term permits Literal, Pair, Sign {}

  record Literal(int value) implements Term {}

  record Pair(Term left, Term right) implements Term {}

  enum Sign implements Term {
    PLUS,
    MINUS
  }

  //@ normal_behavior
  //@   ensures \result == (t instanceof Literal ? 1 : t instanceof Pair ? 2 : 3);
  static int exhaustive(Term t) {
    return switch (t) {
      case Literal l -> 1;
      case Pair p -> 2;
      case Sign s -> 3;
    };
  }

  //@ normal_behavior
  //@   ensures \result >= 0;
  static int guarded(Term t) {
    return switch (t) {
      case Literal(int v) when v > 0 -> 100 / v;
      case Literal l -> 0;
      default -> 1;
    };
  }

  static int weaklyGuarded(Term t) { // expect: division-by-zero
    return switch (t) {
      case Literal(int v) when v >= 0 -> 100 / v;
      default -> 1;
    };
  }

  //@ ensures t instanceof Literal ==> \result == 1;
  static int fallsPastAGuard(Term t) { // expect: postcondition
    return switch (t) {
      case Literal l when l.value() > 0 -> 1;
      default -> 2;
    };
  }

  //@ ensures t instanceof Literal l && l.value() <= 0 ==> \result == 2;
  static int restartsAfterAGuard(Term t) {
    return switch (t) {
      case Literal l when l.value() > 0 -> 1;
      case Literal l -> 2;
      default -> 3;
    };
  }

  //@ ensures \result == (t == null ? 0 : 1);
  static int withNull(/*@ nullable @*/ Term t) {
    return switch (t) {
      case null -> 0;
      case Literal l -> 1;
      default -> 1;
    };
  }

  static int withoutNull(/*@ nullable @*/ Term t) { // expect: null-dereference
    return switch (t) {
      case Literal l -> 1;
      default -> 1;
    };
  }

  //@ normal_behavior
  //@   ensures (\result == 4) == (t == Sign.MINUS);
  static int qualifiedConstants(Term t) {
    return switch (t) {
      case Sign.PLUS -> 3;
      case Sign.MINUS -> 4;
      case Literal l -> 1;
      case Pair p -> 2;
    };
  }

  //@ normal_behavior requires true;
  static int nested(Term t) {
    return switch (t) {
      case Pair(Literal a, Literal b) -> 0;
      case Pair(Literal a, Term b) -> 1;
      case Pair(Pair a, Term b) -> 2;
      case Pair(Sign a, Term b) -> 3;
      case Literal l -> 4;
      case Sign s -> 5;
    };
  }

  //@ normal_behavior
  //@   ensures \result == 3;
  static int deconstructs() {
    Object o = new Pair(new Literal(1), new Literal(2));
    return o instanceof Pair(Literal(int a), Literal(int b)) ? a + b : 0;
  }

  static int addsComponents(Object o) { // expect: overflow
    return o instanceof Pair(Literal(int a), Literal(int b)) ? a + b : 0;
  }

  record Maybe(/*@ nullable @*/ Term term) {}

  //@ normal_behavior requires true;
  static int nullComponent(Maybe m) { // expect: exception
    return switch (m) {
      case Maybe(Literal l) -> 1;
      case Maybe(Pair p) -> 2;
      case Maybe(Sign s) -> 3;
    };
  }

  //@ ensures s.equals("a") ==> \result == 1;
  static int strings(String s) {
    return switch (s) {
      case "a" -> 1;
      case String t when t.isEmpty() -> 2;
      default -> 3;
    };
  }

  //@ ensures n == 7 ==> \result == 1;
  static int boxes(Integer n) {
    return switch (n) {
      case 7 -> 1;
      case Integer m when m > 0 -> 2;
      default -> 3;
    };
  }

  record Holder<T>(T item) {}

  static int generic(Holder<String> h) {
    return h instanceof Holder<String>(var s) ? s.length() : 0;
  }
}
