// expect somewhere: an interface's footprint leaves out what its own represents clause reads.
interface InterfaceFootprintI {
  /*@ instance model int w; accessible w: \nothing; represents w = InterfaceFootprint.x; @*/
}

public final class InterfaceFootprint {
  static int x;

  /*@ requires i.\inv; ensures i.w==\old(i.w); @*/ static void m(InterfaceFootprintI i) {
    x = 7;
  }
}
