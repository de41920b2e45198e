// expect somewhere: a set of all locations holds only those that exist.

public final class AllLocationsToLemma {
  /*@ ensures \disjoint(l,\singleton(p.f)) || true; ensures !\subset(\everything,l); static pure model void lem(\locset l, AllLocationsToLemma p) {} @*/ int
      f;

  /*@ requires true; @*/ void m(int x) {
    /*@ use lem(\everything,this); @*/
    /*@ assert false; @*/
  }
}
