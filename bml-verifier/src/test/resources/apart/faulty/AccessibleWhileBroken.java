// expect somewhere: a footprint is used where the invariant that it was proved under is broken.

public final class AccessibleWhileBroken {
  boolean fl;
  int
      x; /*@ invariant !fl; @*/ /*@ accessible fl; pure model int w(){ return fl?x:0; } @*/ /*@ requires true; @*/

  AccessibleWhileBroken() {}

  /*@ requires true; @*/ void m() {
    fl = true;
    x = 0; /*@ ghost int a=w(); @*/
    x = 1; /*@ assert w()==a; @*/
    fl = false;
  }
}
