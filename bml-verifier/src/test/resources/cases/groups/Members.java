import java.util.stream.Stream;

/** A group stands for its members, also those of subclasses. */
public class Members {
  static class Meter {
    //@ ghost int usage;
    int reading; //@ in usage;

    //@ assignable usage;
    void tick() {
      reading = 7;
    }
  }

  static void tickLater(Meter meter, int delay) {
    if (delay > 0) tickLater(meter, delay - 1);
    else meter.tick();
  }

  //@ ensures meter.reading == \old(meter.reading);
  static void ghostGroup(Meter meter) {
    int reading = meter.reading;
    tickLater(meter, 1);
    meter.reading = reading;
  }

  //@ ensures meter.reading == \old(meter.reading);
  static void ghostGroupFaulty(Meter meter) { // expect: postcondition
    tickLater(meter, 1);
  }

  abstract static class Widget {
    //@ model int state;

    //@ assignable \nothing;
    Widget() {
      layOut();
    }

    //@ assignable state;
    abstract void layOut();
  }

  static class Button extends Widget {
    int width; //@ in state;

    //@ ensures width == 0;
    Button() {
      width = 0;
    }

    void layOut() {
      width = 5;
    }
  }

  static class ButtonFaulty extends Widget {
    int width; //@ in state;

    //@ ensures width == 0;
    ButtonFaulty() { // expect: postcondition
    }

    void layOut() {
      width = 5;
    }
  }

  static class Shape {
    int x;
  }

  static class Circle extends Shape {
    int radius;
  }

  //@ requires shape != other;
  //@ ensures \not_modified(shape.*);
  static void resize(Shape shape, Shape other) {
    if (other instanceof Circle circle) circle.radius = 1;
  }

  //@ ensures \not_modified(shape.*);
  static void resizeFaulty(Shape shape) { // expect: postcondition
    if (shape instanceof Circle circle) circle.radius = 1;
  }

  //@ ensures \result == 0;
  static int closeHandler() {
    int[] closed = {0};
    Stream<Integer> numbers = Stream.of(1);
    numbers.onClose(() -> closed[0] = 1);
    numbers.close();
    closed[0] = 0;
    return closed[0];
  }

  //@ ensures \result == 0;
  static int closeHandlerFaulty() { // expect: postcondition
    int[] closed = {0};
    Stream<Integer> numbers = Stream.of(1);
    numbers.onClose(() -> closed[0] = 1);
    closed[0] = 0;
    numbers.close();
    return closed[0];
  }
}
