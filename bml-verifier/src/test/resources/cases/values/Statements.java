// Statements inside code, and contracts on blocks.
class Statements {
  int x;
  int y;

  //@ requires n > 0;
  static void checked(int n) {
    //@ show n % 2;
    //@ check n != 0;
  }

  //@ requires n >= 0;
  static void checkedFaulty(int n) { // expect: assertion
    //@ show n % 2;
    //@ check n != 0;
  }

  //@ ensures \result == 1;
  int forgotten() {
    y = 1;
    //@ havoc x;
    return y;
  }

  //@ ensures \result == 1;
  int forgottenFaulty() { // expect: postcondition
    y = 1;
    //@ havoc y;
    return y;
  }

  //@ ensures \result > 0;
  static int halted(int n) {
    if (n > 0) {
      //@ halt;
      return n;
    }
    return 1;
  }

  //@ ensures \result > 0;
  static int haltedFaulty(int n) { // expect: postcondition
    if (n > 0) {
      //@ halt;
      return n;
    }
    return n;
  }

  //@ requires 0 <= n && n < 9;
  void labelled(int n) {
    x = n;
    middle:
    n++;
    x = 0;
    //@ assert \old(n + x, middle) == 2 * (n - 1);
  }

  //@ requires 0 <= n && n < 9;
  void labelledFaulty(int n) { // expect: assertion
    x = n;
    middle:
    n++;
    x = 0;
    //@ assert \old(n + x, middle) == 2 * n;
  }

  //@ requires 0 <= n && n < 9;
  void block(int n) {
    x = n;
    /*@ normal_behavior requires x >= 0; assignable x; ensures x == \old(x) + 1; @*/
    {
      x++;
    }
  }

  //@ requires 0 <= n && n < 9;
  void blockFaulty(int n) { // expect: postcondition
    x = n;
    /*@ normal_behavior requires x >= 0; assignable x; ensures x == \old(x) + 1; @*/
    {
      x--;
    }
  }

  void blockWrites() { // expect: frame
    /*@ behavior assignable x; @*/
    {
      y = 0;
    }
  }

  //@ signals_only IllegalStateException;
  void blockThrows() { // expect: exception
    /*@ normal_behavior assignable x; @*/
    {
      if (y > 0) {
        throw new IllegalStateException();
      }
    }
  }

  //@ requires n < 0;
  //@ also requires n >= 0;
  //@ behaviors complete;
  //@ behaviors disjoint;
  static void cases(int n) {}

  //@ requires n < 0;
  //@ also requires n > 0;
  //@ behaviors complete;
  static void casesFaulty(int n) {} // expect: assertion

  //@ requires n <= 0;
  //@ also requires n >= 0;
  //@ behaviors disjoint;
  static void casesOverlap(int n) {} // expect: assertion
}
