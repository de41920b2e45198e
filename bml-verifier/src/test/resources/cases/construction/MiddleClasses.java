/** What an early override relies on may be declared between it and the constructor that calls it. */
public class MiddleClasses {
  abstract static class View {
    View() {
      measure();
    }

    //@ normal_behavior assignable \nothing;
    abstract int measure();
  }

  abstract static class Panel extends View {
    int columns = 1;
  }

  static class Grid extends Panel { // all verified
    int measure() {
      return columns > 0 ? 100 / columns : 0;
    }
  }

  abstract static class ViewFaulty {
    ViewFaulty() { // expect: invariant
      measure();
    }

    //@ normal_behavior assignable \nothing;
    abstract int measure();
  }

  abstract static class Columns extends ViewFaulty {
    int columns = 1;
    //@ invariant columns > 0;
  }

  static class Table extends Columns {
    int measure() {
      return 100 / columns;
    }
  }

  abstract static class Control {
    Control() {
      measure();
    }

    //@ normal_behavior assignable \nothing;
    abstract int measure();
  }

  abstract static class Titled extends Control { // all verified
    String title = "ok".trim();
  }

  static class Icon extends Titled { // all verified
    int measure() {
      return 16;
    }
  }

  abstract static class ControlFaulty {
    ControlFaulty() { // expect: invariant
      measure();
    }

    //@ normal_behavior assignable \nothing;
    abstract int measure();
  }

  abstract static class Captioned extends ControlFaulty {
    String caption = "ok".trim();
  }

  static class Label extends Captioned {
    int measure() {
      return caption.length();
    }
  }

  static class Order {
    Order() {}

    static int unitPrice(Order order) {
      return order instanceof Bulk bulk ? 100 / bulk.units : 100;
    }
  }

  static class Bulk extends Order {
    int units = 1;
    //@ invariant units > 0;

    Bulk() {
      unitPrice(this);
    }
  }

  static class OrderFaulty {
    OrderFaulty() { // expect: invariant
      unitPrice(this);
    }

    static int unitPrice(OrderFaulty order) {
      return order instanceof Crate crate ? 100 / crate.units : 100;
    }
  }

  static class Crate extends OrderFaulty {
    int units = 1;
    //@ invariant units > 0;
  }
}
