import java.util.function.*;

public class Lib {
  /*@ requires true; @*/ static void go(IntConsumer r) {
    r.accept(0);
  }
}
