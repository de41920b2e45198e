package p;

//@ nullable_by_default code_java_math
public class Types<T extends Number> {
  //@ public model \bigint total;
  //@ public ghost int calls = 0, spare; in total;
  //@ static ghost final int[] TABLE = {1, 2};
  //@ model non_null T best;

  private /*@ spec_public @*/ int a, b[]; //@ in total;
  private int[] data; //@ maps data[*] \into total;

  //@ public invariant a >= 0 && best.intValue() > 0;
  //@ static invariant TABLE.length == 2;
  //@ protected constraint a >= \old(a);
  //@ initially a == 0;
  //@ axiom (\forall int n; n > 0; sign(n) == 1);
  //@ private represents total = a + (\sum int i; 0 <= i && i < data.length; data[i]);
  //@ represents best \such_that best != null;

  /*@ public static model function int sign(\bigint n) {
    @   if (n > 0) return 1;
    @   { int a = -1; if (n < 0) { return a; } }
    @   switch ((int) n) { case 1: case 2: return 2; case 3: break; default: return 0; }
    @   return 3;
    @ }
    @ requires xs.length > 0;
    @ model <E> E first(E... xs);
    @ model int shadow() { { int a = 1; } return a; }
    @*/

  //@model int glued() {
  //@int one = 1;
  //@return one;
  //@}

  //@ ensures first("a", "b").length() == 1;
  void usesModels() {}

  /*@ nullable @*/ String[] marks(
      /*@ non_null @*/ String plain,
      int /*@ non_null @*/ [] array,
      String[] /*@ non_null @*/ [] rows,
      java.util.List</*@ nullable @*/ String> arguments,
      String /*@ non_null @*/ ... rest) {
    return null;
  }

  /*@ non_null_by_default @*/ static class Nested {}

  interface Gauge {
    //@ model instance int reading;
    //@ ghost int shared;
    //@ invariant reading >= shared;
    int read(int unit);
  }

  record Range(int low, /*@ nullable @*/ String label) {
    //@ invariant low >= 0 && low() == low;

    //@ also requires low >= 0;
    Range {}
  }

  abstract static class Bounds implements Comparable</*@ nullable @*/ String> {
    String unmarked;
    int /*@ non_null @*/ [] first, second;
    Runnable task = () -> { /*@ assert true; @*/ }, idle;

    abstract <E extends /*@ nullable @*/ Object> E any();
  }

  record Plain(/*@ nullable @*/ String label) {}
}
