package p;

import java.io.IOException;
import java.util.List;
//@ model import java.util.ArrayList;
//@ model import static java.lang.Math.abs;

public class Contracts {
  int size;
  int[] items = {};
  static int count;
  /*@ nullable @*/ Contracts next;

  //@ pre x > 0;
  //@ post \result > x;
  //@ exsures (IOException e) e.getMessage() != null;
  //@ modifies size, items[*];
  //@ writes next.size, items[1 .. x], items[x], items[2 ..];
  //@ reads this.*, Contracts.*;
  //@ measured_by x, size;
  //@ diverges false;
  //@ ensures_redundantly abs(x) > 0;
  int lightweight(int x) throws IOException { return x + 1; }

  /*@ also
    @ public normal_behaviour
    @   old int before = size, twice = 2 * before;
    @   requires x > before; // a comment inside
    @   {|
    @     requires x < 10;
    @     assigns \nothing;
    @   also
    @     requires x >= 10;
    @     {| requires x < 20; also ensures size == twice; |}
    @   |}
    @ also private exceptional_behavior
    @   requires x <= size;
    @   signals_only IllegalStateException, IllegalArgumentException;
    @   signals_only IllegalStateException;
    @   signals (IllegalStateException) \exception.getCause() == null;
    @ also behavior
    @   assignable \not_specified;
    @*/
  public void heavyweight(int x) {}

  //@ requires \forall int i; 0 <= i < a.length; a[i] > 0;
  //@ pure
  //@ ensures \exists int i; a[i] == \result; ensures true;;
  @Deprecated
  //@ ensures \result
  //@     > 0;
  public /*@ helper @*/ static int /*@ skipesc @*/ scattered(int[] a) /*@ requires a.length > 0; @*/ {
    return a[0];
  }

  //+ESC@ requires 1 > 0;
  //-RAC@ requires 2 > 0;
  //+RAC@ requires nonsense;
  /*-ESC@ requires nonsense; */
  //@Override
  //@formatter:off
  //@inheritDoc
  /*@@@
   * requires 3 > 0;
   @@@*/
  void keys() {}

  //@ requires size > 0;
  //@ assignable this.*;
  //@ ensures this.size == size;
  /*@ pure @*/ Contracts(int size) { this.size = size; }

  //@ requires list instanceof ArrayList;
  //@ assignable list.*, items.*, \everything;
  //@ also assignable list.*, items.*, count;
  void frames(List<String> list) {}

  //@ spec_java_math code_java_math
  //@ ensures \result == x + 1;
  static int wraps(int x) { return x + 1; }

  class Inner {
    //@ requires size > n;
    //@ ensures Contracts.this.size == \old(size);
    Inner(int n) { size += 0; }
  }

  enum Coin {
    HEADS(1) {
      //@ ensures \result == 1;
      int side() { return 1; }
    },
    /*@ spec_public @*/ TAILS(2);

    //@ requires weight > 0;
    Coin(int weight) {}

    //@ ensures \result == switch (this) { case HEADS -> 1; case TAILS -> 0; };
    int side() { return 0; }
  }

  Runnable captures(List<String> names, int limit) {
    final int step = 2;
    final long twice = step * 2;
    /*@ pure @*/ class Local {
      //@ ensures \result == limit + twice;
      int get() { return limit; }
    }
    return new Runnable() {
      //@ also requires names.get(0).length() < size + step;
      public void run() { size = names.size(); }
    };
  }
}
