import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The twin of {@code identity/MapFactoriesFaulty}, which would affect every map of this folder. */
public class MapFactories {
  static Supplier<Map<String, String>> factory() {
    return HashMap::new;
  }

  //@ ensures \result;
  static boolean findsAnEqualKey(Map<String, String> map) {
    map.put(new String("mode"), "fast");
    return map.containsKey("mode");
  }
}
