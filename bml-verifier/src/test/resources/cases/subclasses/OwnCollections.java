import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;

/** The inherited methods of a collection run its overrides, so the JDK's contracts do not hold. */
public class OwnCollections {
  static final class WatchedSet extends HashSet<String> {
    boolean changed;

    public boolean add(/*@ nullable @*/ String name) {
      changed = true;
      return super.add(name);
    }
  }

  //@ ensures !watched.changed;
  static void addAll(WatchedSet watched, List<String> names) {
    watched.addAll(names);
    watched.changed = false;
  }

  //@ ensures !watched.changed;
  static void addAllFaulty(WatchedSet watched, List<String> names) { // expect: postcondition
    watched.changed = false;
    watched.addAll(names);
  }

  static final class Discarding extends AbstractList<String> {
    public String get(int index) {
      return "";
    }

    public int size() {
      return 0;
    }

    public void add(int index, /*@ nullable @*/ String name) {}
  }

  //@ ensures \result == 0;
  static int discarded() {
    Discarding names = new Discarding();
    names.add("ann");
    return names.size();
  }

  //@ ensures \result == 1;
  static int discardedFaulty() { // expect: postcondition
    Discarding names = new Discarding();
    names.add("ann");
    return names.size();
  }

  static final class Blanks extends AbstractList<String> {
    int count;

    public String get(int index) {
      return "";
    }

    public int size() {
      return count;
    }
  }

  //@ ensures \result;
  static boolean emptiness(Blanks blanks) {
    blanks.count = 1;
    boolean before = blanks.size() == 0;
    return before == (blanks.size() == 0);
  }

  //@ ensures \result;
  static boolean emptinessFaulty(Blanks blanks) { // expect: postcondition
    boolean before = blanks.isEmpty();
    blanks.count = 1;
    return before == blanks.isEmpty();
  }

  static final class Hidden extends ArrayList<String> {
    public int size() {
      return 0;
    }
  }

  //@ ensures \result == 0;
  static int hidden() {
    Hidden names = new Hidden();
    names.add("ann");
    return names.size();
  }

  //@ ensures \result == 1;
  static int hiddenFaulty() { // expect: postcondition
    Hidden names = new Hidden();
    names.add("ann");
    return names.size();
  }

  static final class Single extends ArrayList<String> {
    //@ invariant size() <= 1;
  }

  static void replace(Single single) {
    single.clear();
  }

  static void replaceFaulty(Single single) { // expect: invariant
    single.add("ann");
  }

  static final class Defaults extends HashMap<String, String> {
    public String get(/*@ nullable @*/ Object key) {
      return "none";
    }
  }

  //@ ensures \result;
  static boolean lookUp() {
    Defaults settings = new Defaults();
    settings.put("mode", "fast");
    return settings.get("mode") == settings.get("size");
  }

  //@ ensures \result;
  static boolean lookUpFaulty() { // expect: postcondition
    Defaults settings = new Defaults();
    settings.put("mode", "fast");
    return settings.getOrDefault("mode", "slow") == settings.get("mode");
  }

  static final class Journal extends HashSet<String> {
    final StringBuilder log = new StringBuilder();

    Journal(List<String> names) {
      addAll(names);
    }

    public boolean add(/*@ nullable @*/ String name) {
      return log.length() > 0;
    }
  }

  static final class JournalFaulty extends HashSet<String> {
    final StringBuilder log = new StringBuilder();

    JournalFaulty(List<String> names) { // expect: nullity
      super(names);
    }

    public boolean add(/*@ nullable @*/ String name) {
      return log.length() > 0;
    }
  }
}
