// expect somewhere: a getValue that gives no element gives null.

import java.util.*;

public class JdkGetValue {
  public static void run() {
    List<String> l = new ArrayList<>();
    l.add(new java.util.jar.Attributes().getValue("Main-Class"));
    l.forEach(s -> s.length());
  }
}
