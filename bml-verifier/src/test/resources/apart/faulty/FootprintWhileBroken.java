// expect somewhere: a footprint is used where the invariant that it was proved under is broken.
final class FootprintWhileBrokenC {
  boolean fl;
  int
      x; /*@ invariant !fl; model int w; accessible w: fl; represents w = fl ? x : 0; @*/ /*@ requires true; @*/

  FootprintWhileBrokenC() {}

  /*@ requires d.c==this; @*/ void m(FootprintWhileBrokenD d) {
    fl = true;
    x = 0; /*@ ghost int a=d.v; @*/
    x = 1; /*@ assert d.v==a; @*/
    fl = false;
  }
}

final class FootprintWhileBrokenD {
  final FootprintWhileBrokenC c; /*@ model int v; accessible v: c.fl; represents v = c.w; @*/ /*@ requires true; @*/

  FootprintWhileBrokenD(FootprintWhileBrokenC c) {
    this.c = c;
  }
}

public final class FootprintWhileBroken {}
