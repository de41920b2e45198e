// expect somewhere: a footprint leaves out what a constructor, a concatenation or a quantifier
// reads.
final class FootprintOfConcatenationB {
  int x;

  /*@ ensures x==0; pure @*/
  FootprintOfConcatenationB() {}

  /*@ pure @*/
  public String toString() {
    return x == 0 ? "a" : "bb";
  }
}

interface FootprintOfConcatenationI {
  /*@ instance model int w; accessible w: \nothing; @*/
}

final class FootprintOfConcatenationC implements FootprintOfConcatenationI {
  final FootprintOfConcatenationB o; /*@ represents w = (""+o).length(); @*/ /*@ ensures this.o==o; pure @*/

  FootprintOfConcatenationC(FootprintOfConcatenationB o) {
    this.o = o;
  }
}

public final class FootprintOfConcatenation {
  /*@ requires i.\inv; ensures i.w==\old(i.w); @*/ void m(FootprintOfConcatenationI i, FootprintOfConcatenationB b) {
    b.x = 7;
  }
}
