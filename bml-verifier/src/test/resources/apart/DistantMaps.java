import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** A map that does not compare by equals matters only where it can get to. */
public class DistantMaps {
  private static final Map<Object, String> CACHE = new WeakHashMap<>();
  private static final Map<String, String> BY_IDENTITY = new IdentityHashMap<>();

  //@ ensures \result;
  static boolean finds(Set<String> names) {
    names.add("a");
    return names.contains("a");
  }

  //@ ensures \result;
  static boolean findsBesideTheCache(Map<String, String> names) {
    CACHE.clear();
    names.put(new String("a"), "b");
    return names.containsKey("a");
  }

  //@ ensures \result;
  static boolean findsFaulty() { // expect: postcondition, basis limit on IdentityHashMap that DistantMaps
    BY_IDENTITY.put(new String("a"), "b");
    return BY_IDENTITY.containsKey("a");
  }
}
