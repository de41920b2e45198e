// expect somewhere: the JDK is given a null that it rejects.

import java.util.*;

public class OwnCmpDelegates {
  record P(/*@ nullable @*/ String b) {}

  static final Comparator<String> K = Comparator.naturalOrder();

  public static void run() {
    new ArrayList<>(List.of(new P(null), new P("a"))).sort((x, y) -> K.compare(x.b(), y.b()));
  }
}
