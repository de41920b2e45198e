// expect somewhere: an interface's footprint leaves out what its own represents clause reads.
interface InterfaceFootprintTooI {
  /*@ static model int w; static accessible w: \nothing; static represents w = InterfaceFootprintToo.x; @*/
}

public final class InterfaceFootprintToo {
  static int x;

  /*@ ensures InterfaceFootprintTooI.w==\old(InterfaceFootprintTooI.w); @*/ static void m() {
    x = 7;
  }
}
