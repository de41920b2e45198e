public class Plain {
  static void run() {
    new Lib.Share().print(new Object() {
      @Override
      public String toString() {
        return "plain";
      }
    });
  }
}
