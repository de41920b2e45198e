import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** One reference to this constructor, and any map may compare its keys by identity. */
public class MapFactoriesFaulty {
  static Supplier<Map<String, String>> factory() {
    return IdentityHashMap::new;
  }

  //@ ensures \result;
  static boolean findsAnEqualKey(Map<String, String> map) { // expect: postcondition
    map.put(new String("mode"), "fast");
    return map.containsKey("mode");
  }
}
