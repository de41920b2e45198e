// A library and its client together let null in.

public class LibNullViaLib {
  public static void run() {
    Lib.f(Lib.mk());
  }
}
