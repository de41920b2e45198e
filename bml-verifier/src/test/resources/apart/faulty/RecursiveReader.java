// expect somewhere: the clause reads a field of what a recursive call of its own method gives.
public class RecursiveReader {
  static final class Cell {
    int count = 1;
  }

  static final class Link {
    final Cell cell = new Cell();
    final /*@ nullable @*/ Link next;

    Link(/*@ nullable @*/ Link next) {
      this.next = next;
    }

    //@ requires depth >= 0;
    //@ ensures \result == (depth == 0 || pick(depth - 1).count > 0 ? cell : other);
    //@ measured_by depth;
    /*@ pure helper @*/ Cell pick(int depth) {
      return depth == 0 || pick(depth - 1).count > 0 ? cell : other;
    }

    final Cell other = new Cell();
    //@ invariant pick(1) == cell;

    int share() {
      //@ assert pick(1) == cell;
      return 1 / (pick(1) == cell ? 1 : 0);
    }
  }

  static void run() {
    Link link = new Link(null);
    link.cell.count = 0;
    link.share();
  }
}
