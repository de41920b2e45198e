/** A contract says nothing of an object before it exists, or before its fields are set. */
public class UnbornReceivers {
  static final class Cell {
    int count = 1;
  }

  static final class Box {
    final Cell cell = new Cell();
    //@ invariant get().count > 0;

    //@ ensures \result == cell;
    /*@ pure helper @*/ Cell get() {
      return cell;
    }
  }

  static int share() {
    return 10 / new Box().get().count;
  }

  static int shareFaulty() { // expect: division-by-zero
    return 10 / (new Box().get().count - 1);
  }

  static final class Early {
    final Cell cell;

    Early() {
      cell = new Cell();
      //@ assert get() == cell;
    }

    Early(int zero) { // expect: division-by-zero
      //@ assume zero == 0 || get() == null;
      int share = 10 / zero;
      cell = new Cell();
    }

    //@ ensures \result == cell;
    /*@ pure helper @*/ Cell get() {
      return cell;
    }
  }

  static final class Dice {
    int sides = 6;
    //@ model int roll;
    //@ represents roll \such_that 1 <= roll && roll <= sides;
    //@ invariant sides > 0 && roll > 0;
  }

  static int rolled() {
    return 10 / new Dice().sides;
  }

  static int rolledFaulty() { // expect: division-by-zero
    return 10 / (new Dice().sides - 6);
  }
}
