// expect somewhere: a footprint is used where the invariant that it was proved under is broken.
final class FootprintOfCallWhileBrokenC {
  boolean fl;
  int x; /*@ invariant !fl; @*/ /*@ accessible fl; pure @*/

  int w() {
    return fl ? x : 0;
  }

  /*@ requires true; @*/
  FootprintOfCallWhileBrokenC() {}

  /*@ requires d.c==this; @*/ void m(FootprintOfCallWhileBrokenD d) {
    fl = true;
    x = 0; /*@ ghost int a=d.v; @*/
    x = 1; /*@ assert d.v==a; @*/
    fl = false;
  }
}

final class FootprintOfCallWhileBrokenD {
  final FootprintOfCallWhileBrokenC
      c; /*@ model int v; accessible v: c.fl; represents v = c.w(); @*/ /*@ requires true; @*/

  FootprintOfCallWhileBrokenD(FootprintOfCallWhileBrokenC c) {
    this.c = c;
  }
}

public final class FootprintOfCallWhileBroken {
  int z;
}
