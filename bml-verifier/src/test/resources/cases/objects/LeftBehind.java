/** Objects that exist although no caller was handed them. */
public class LeftBehind {
  static class Ticket {
    static /*@ nullable @*/ Ticket last;
    int number;
    //@ invariant number > 0;

    Ticket(int number) {
      if (number <= 0) {
        throw new IllegalArgumentException();
      }
      this.number = number;
      last = this;
    }

    Ticket(int number, boolean early) { // expect: invariant
      last = this;
      if (number <= 0) {
        throw new IllegalArgumentException();
      }
      this.number = number;
    }
  }

  static class Cell {
    int n;
  }

  //@ assignable \nothing;
  static void makesACell() {
    new Cell();
  }

  //@ requires (\forall Cell c; c.n > 5);
  //@ ensures (\forall Cell c; c.n > 5);
  static void makesNothing() {}

  //@ requires (\forall Cell c; c.n > 5);
  //@ ensures (\forall Cell c; c.n > 5);
  static void calleeMakesOne() { // expect: postcondition
    makesACell();
  }
}
