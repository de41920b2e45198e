// expect somewhere: a clone shares a part with its original, for a while or on some path.
import java.util.*;

public class CloneClearFirst {
  static class H implements Cloneable {
    List<String> l = new ArrayList<>();
    int n = 0;

    /*@ invariant l.size()==n; @*/

    /*@ requires true; @*/
    void add() {
      try {
        l.add("a");
      } finally {
        n = l.size();
      }
    }

    /*@ requires true; @*/
    void reset() {
      try {
        l.clear();
      } finally {
        n = l.size();
      }
    }

    /*@ requires true; @*/
    void f() {
      if (n > 0) l.get(0);
    }

    /*@ requires true; @*/

    /*@ nullable @*/
    H empty() {
      try {
        if (super.clone() instanceof H h) {
          h.reset();
          h.l = new ArrayList<>();
          h.n = 0;
          return h;
        }
      } catch (CloneNotSupportedException e) {
      }
      return null;
    }
  }

  public static void run() {
    H h = new H();
    h.add();
    h.empty();
    h.f();
  }
}
