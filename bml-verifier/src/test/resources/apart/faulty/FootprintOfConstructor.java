// expect somewhere: a footprint leaves out what a constructor, a concatenation or a quantifier
// reads.
final class FootprintOfConstructorB {
  int v;

  /*@ ensures v==o.x; pure @*/
  FootprintOfConstructorB(FootprintOfConstructor o) {
    v = o.x;
  }
}

interface FootprintOfConstructorI {
  /*@ instance model int w; accessible w: \nothing; @*/
}

final class FootprintOfConstructorC implements FootprintOfConstructorI {
  final FootprintOfConstructor o; /*@ represents w = new FootprintOfConstructorB(o).v; @*/ /*@ ensures this.o==o; pure @*/

  FootprintOfConstructorC(FootprintOfConstructor o) {
    this.o = o;
  }
}

public final class FootprintOfConstructor {
  int x;

  /*@ requires i.\inv; ensures i.w==\old(i.w); @*/ void m(FootprintOfConstructorI i) {
    x = 7;
  }
}
