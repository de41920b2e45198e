// A library and its client together let null in.

public class LibHashNullGet {
  static class K {
    public
    /*@ nullable @*/
    String toString() {
      return null;
    }
  }

  public static void run() {
    Lib.g(new K());
  }
}
