import java.util.ArrayList;

public class Counted {
  static void run() {
    Lib.Share share = new Lib.Share();
    share.count(new ArrayList<String>() {
      @Override
      public int size() {
        share.each();
        return 0;
      }
    });
  }
}
