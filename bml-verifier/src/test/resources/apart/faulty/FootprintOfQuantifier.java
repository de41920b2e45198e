// expect somewhere: a footprint leaves out what a constructor, a concatenation or a quantifier
// reads.
interface FootprintOfQuantifierI {
  /*@ instance model boolean w; accessible w: \nothing; @*/
}

final class FootprintOfQuantifierN {
  /*@ pure @*/
  FootprintOfQuantifierN() {}
}

final class FootprintOfQuantifierC implements FootprintOfQuantifierI {
  /*@ represents w = (\exists FootprintOfQuantifierN n; true); @*/
}

public final class FootprintOfQuantifier {
  /*@ requires i.\inv && !i.w; ensures !i.w; @*/ static FootprintOfQuantifierN m(FootprintOfQuantifierI i) {
    return new FootprintOfQuantifierN();
  }
}
