// expect somewhere: a set of all locations holds only those that exist.

public final class AllLocations {
  /*@ ghost \locset s; @*/ int f;

  /*@ ensures \subset(\everything,s); @*/ void a() {
    /*@ set s = \everything; @*/
  }

  /*@ requires true; @*/ static int m(AllLocations o, int x) {
    o.a();
    return 1 / x;
  }
}
