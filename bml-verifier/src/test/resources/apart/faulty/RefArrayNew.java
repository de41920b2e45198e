// expect somewhere: a reference to an array's constructor gets a negative length.

import java.util.*;
import java.util.stream.*;

public class RefArrayNew {
  public static void run() {
    IntStream.of(-1).mapToObj(String[]::new).toList();
  }
}
