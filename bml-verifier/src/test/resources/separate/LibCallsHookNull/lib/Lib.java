import java.util.function.*;

public class Lib {
  /*@ requires true; @*/
  public static void f(Consumer<String> c) {
    c.accept(null);
  }
}
