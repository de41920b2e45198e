// expect somewhere: a footprint names a model field, but not what that reads.

public final class AccessibleThroughModel {
  int
      x; /*@ model int g; represents g = x; @*/ /*@ accessible g; pure model int f(){ return g; } @*/

  /*@ requires true; @*/ AccessibleThroughModel() {}

  /*@ ensures f()==\old(f()); @*/ void m() {
    x = 7;
  }
}
