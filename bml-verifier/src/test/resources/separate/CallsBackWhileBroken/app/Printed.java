public class Printed {
  static void run() {
    Lib.Share share = new Lib.Share();
    share.print(new Object() {
      @Override
      public String toString() {
        return "" + share.each();
      }
    });
  }
}
