public class MovingFrames {
  int x;
  int y;
  int[] cells = new int[2];

  //@ requires first; assignable x;
  //@ also requires !first; assignable y;
  void either(boolean first) {
    if (first) x = 1;
    else y = 1;
  }

  //@ ensures y == \old(y);
  void picksTheFirstCase() {
    either(true);
  }

  //@ ensures y == \old(y);
  void picksAnyCase(boolean first) { // expect: postcondition
    either(first);
  }

  //@ requires 0 <= x && x < cells.length;
  //@ assignable x, cells[x];
  void movesTheIndex() { // expect: frame
    x = 0;
    cells[x] = 1;
  }

  //@ requires other.length > 0;
  //@ assignable cells, cells[*];
  void swapsTheArray(int[] other) { // expect: frame
    cells = other;
    cells[0] = 1;
  }

  static void ghostWrittenInALoop(int n) { // expect: assertion
    //@ ghost int g = 0;
    for (int i = 0; i < n; i++) {
      //@ set g = 1;
    }
    //@ assert g == 0;
  }
}
