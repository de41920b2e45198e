// expect somewhere: a footprint names a model field, but not what that reads.

public final class FootprintThroughModel {
  int x; /*@ model int g; represents g = x; model int w; accessible w: g; represents w = g; @*/

  /*@ requires true; @*/ FootprintThroughModel() {}

  /*@ ensures w==\old(w); @*/ void m() {
    x = 7;
  }
}
