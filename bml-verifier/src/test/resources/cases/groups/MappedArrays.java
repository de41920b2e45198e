/** What a data group maps is written with it, and belongs to a new object only if that made it. */
public class MappedArrays {
  static final class Tally implements Cloneable {
    //@ model int state;
    final int[] counts = new int[1]; //@ maps counts[*] \into state;

    //@ assignable state;
    void mark() {
      counts[0] = 7;
    }

    //@ assignable this.*;
    void update() {
      mark();
    }

    //@ assignable \nothing;
    Tally markedCopyFaulty() throws CloneNotSupportedException { // expect: frame
      Tally copy = (Tally) super.clone();
      copy.mark();
      return copy;
    }
  }

  static final class Score {
    //@ model int state;
    final int[] counts = new int[1]; //@ maps counts[*] \into state;

    //@ assignable state;
    void mark() {
      counts[0] = 7;
    }

    //@ assignable \nothing;
    Score markedCopy() {
      Score copy = new Score();
      copy.mark();
      return copy;
    }
  }

  //@ requires tally.counts.length == 1 && other.length == 1 && other != tally.counts;
  //@ ensures other[0] == \old(other[0]);
  static void allFields(Tally tally, int[] other) {
    tally.update();
  }

  //@ requires tally.counts.length == 1;
  //@ ensures tally.counts[0] == \old(tally.counts[0]);
  static void allFieldsFaulty(Tally tally) { // expect: postcondition
    tally.update();
  }

  static final class Page {
    final int[] cells;

    //@ ensures this.cells == cells;
    /*@ pure @*/ Page(int[] cells) {
      this.cells = cells;
    }
  }

  static final class Editor {
    //@ model int state;
    final Page page; //@ maps page.cells[*] \into state;

    //@ ensures page.cells == cells;
    /*@ pure @*/ Editor(int[] cells) {
      page = new Page(cells);
    }

    //@ assignable state;
    void stamp() {
      if (page.cells.length > 0) page.cells[0] = 7;
    }
  }

  //@ assignable \nothing;
  static void preview(int[] cells) {
    new Editor(cells.clone()).stamp();
  }

  //@ assignable \nothing;
  static void previewFaulty(int[] cells) { // expect: frame
    new Editor(cells).stamp();
  }
}
