/** The code of a superclass can break the invariant of a subclass. */
public class Subclasses {
  static class Layout {
    int columns;

    //@ ensures columns == 1;
    Layout() {
      columns = 1;
    }

    void refresh() {
      columns = 2;
      paint();
      columns = 1;
    }

    //@ assignable \nothing;
    void paint() {}
  }

  static class Tiles extends Layout { // all verified
    //@ invariant columns > 0;

    void refresh() {
      try {
        super.refresh();
      } finally {
        columns = 1;
      }
    }

    void paint() {
      int width = 100 / columns;
    }
  }

  static class ClearingLayout {
    int columns;

    //@ ensures columns == 1;
    ClearingLayout() {
      columns = 1;
    }

    void refresh() {
      columns = 0;
      paint();
      columns = 1;
    }

    //@ assignable \nothing;
    void paint() {}
  }

  static class TilesFaulty extends ClearingLayout { // expect: invariant
    //@ invariant columns > 0;

    void refresh() {
      try {
        super.refresh();
      } finally {
        columns = 1;
      }
    }

    void paint() {
      int width = 100 / columns;
    }
  }

  static class Dial {
    int step = 1;

    Runnable resetter() {
      return () -> step = 1;
    }
  }

  static class Knob extends Dial { // all verified
    //@ invariant step > 0;
  }

  static class DialFaulty {
    int step = 1;

    Runnable resetter() { // expect: invariant
      return () -> step = 0;
    }
  }

  static class Slider extends DialFaulty {
    //@ invariant step > 0;
  }
}
