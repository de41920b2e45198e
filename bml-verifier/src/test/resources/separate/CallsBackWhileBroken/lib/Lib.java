import java.util.List;

public class Lib {
  /** Its invariant is broken while it calls the JDK. */
  public static class Share {
    private int parts = 1;
    //@ private invariant parts > 0;

    public void print(Object shown) {
      parts = 0;
      try {
        String text = "" + shown;
      } finally {
        parts = 1;
      }
    }

    public void count(List<String> names) {
      parts = 0;
      try {
        names.size();
      } finally {
        parts = 1;
      }
    }

    public int each() {
      return 10 / parts;
    }
  }
}
