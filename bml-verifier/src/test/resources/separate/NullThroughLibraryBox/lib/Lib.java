import java.util.*;
import java.util.function.*;

public class Lib {
  //@ public invariant true;
  public static void use(List<String[]> l) {
    l.forEach(a -> a.clone());
  }

  public static class Box<T> {
    private final List<T> l = new ArrayList<>();

    public void add(/*@ nullable @*/ T t) {
      l.add(t);
    }

    public void each(Consumer<T> c) {
      l.forEach(c);
    }
  }
}
