import java.util.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The ways in which a part gets from its holder to code that changes it. */
public class LentParts {
  static class Gear {
    int teeth;

    //@ ensures teeth == 8;
    Gear() {
      teeth = 8;
    }

    //@ normal_behavior
    //@   assignable teeth;
    //@   ensures teeth == count;
    void cut(int count) {
      teeth = count;
    }

    //@ normal_behavior
    //@   assignable teeth;
    //@   ensures teeth == count;
    void cutFor(Object owner, int count) {
      teeth = count;
    }
  }

  interface Mill {
    //@ normal_behavior
    //@   assignable gear.teeth;
    //@   ensures gear.teeth == count;
    void cut(Gear gear, int count);
  }

  static class Drive {
    private final Gear gear = new Gear();
    //@ invariant gear.teeth > 0;

    void send(Mill mill) {
      mill.cut(gear, 12);
    }

    void sendFaulty(Mill mill) { // expect: invariant
      mill.cut(gear, 0);
    }

    void introduce() {
      gear.cutFor(this, 12);
    }

    void introduceFaulty() { // expect: invariant
      gear.cutFor(this, 0);
    }

    void cutAny(Gear any) {
      any.cut(12);
    }

    //@ requires own == gear;
    void cutOwnFaulty(Gear own) { // expect: invariant
      own.cut(0);
    }

    void goesOn() {
      gear.cut(0);
      assert gear.teeth == 0;
      gear.teeth = 12;
    }

    void goesOnFaulty() { // expect: assertion
      gear.cut(0);
      assert gear.teeth > 0;
      gear.teeth = 12;
    }
  }

  static class Clock {
    private static final Gear MAIN = new Gear();
    //@ static invariant MAIN.teeth > 0;

    static void recut() {
      MAIN.cut(60);
    }

    static void recutFaulty() { // expect: invariant
      MAIN.cut(0);
    }
  }

  static class Link {
    int value;
    /*@ nullable @*/ Link next;
    //@ invariant next == null || next.value >= value;

    //@ normal_behavior
    //@   requires next == null;
    //@   assignable value;
    //@   ensures value == wanted;
    void set(int wanted) {
      value = wanted;
    }

    //@ requires next != null && next.next == null;
    void level() {
      next.set(value);
    }

    //@ requires next != null && next.next == null;
    void levelFaulty() { // expect: invariant
      next.set(0);
    }
  }

  interface Pile {
    //@ public instance model int size;

    //@ normal_behavior
    //@   assignable size;
    //@   ensures size == count;
    void resize(int count);
  }

  static class Dealer {
    private final Pile cards;
    //@ invariant cards.size > 0;

    //@ requires cards.size > 0;
    Dealer(Pile cards) {
      this.cards = cards;
    }

    void renew() {
      cards.resize(52);
    }

    void renewFaulty() { // expect: invariant
      cards.resize(0);
    }
  }

  interface Sampler {
    //@ normal_behavior
    //@   assignable into[*];
    //@   ensures (\forall int i; 0 <= i && i < into.length; into[i] >= 0);
    void magnitudes(int[] into);

    //@ normal_behavior
    //@   assignable into[*];
    void samples(int[] into);
  }

  static class Meter {
    private final int[] levels = new int[2];
    //@ invariant levels.length == 2 && levels[0] >= 0;

    void read(Sampler sampler) {
      sampler.magnitudes(levels);
    }

    void readFaulty(Sampler sampler) { // expect: invariant
      sampler.samples(levels);
    }

    void clear() {
      Arrays.fill(levels, 0);
    }

    void clearFaulty() { // expect: invariant
      Arrays.setAll(levels, i -> -1);
    }
  }

  static class Heatmap {
    private final int[][] rows = new int[1][1];
    //@ invariant rows.length == 1 && rows[0] != null && rows[0].length == 1 && rows[0][0] >= 0;

    void read(Sampler sampler) {
      sampler.magnitudes(rows[0]);
    }

    void readFaulty(Sampler sampler) { // expect: invariant
      sampler.samples(rows[0]);
    }
  }

  static class Tickets {
    private final AtomicInteger next = new AtomicInteger(1);
    //@ invariant next.get() > 0;

    void restart() {
      next.set(1);
    }

    void restartFaulty() { // expect: invariant
      next.updateAndGet(last -> 0);
    }
  }

  static class Memo {
    private final Map<String, String> known = new HashMap<>();
    private String last = "";
    //@ invariant known.size() <= 10;

    void learn(String key) {
      if (known.size() < 10) known.computeIfAbsent(key, missing -> missing);
    }

    void learnFaulty(String key) { // expect: invariant
      known.computeIfAbsent(key, missing -> last = missing);
    }
  }

  static class Table {
    final List<String> guests = new ArrayList<>();
    //@ invariant guests.size() <= 4;

    private static void twice(Consumer<String> seat) {
      seat.accept("a");
      seat.accept("b");
    }

    private static void seatTwo(List<String> seats) {
      seats.add("a");
      seats.add("b");
    }

    void draft() {
      List<String> plan = new ArrayList<>(guests);
      twice(plan::add);
    }

    void draftFaulty() { // expect: invariant
      twice(guests::add);
    }

    void plan(List<String> names) {
      List<String> seats = new ArrayList<>(guests);
      names.forEach(name -> seats.add(title + name));
    }

    void planFaulty(List<String> names) { // expect: invariant
      List<String> seats = guests;
      names.forEach(name -> seats.add(title + name));
    }

    void insertFaulty(String name) { // expect: invariant
      guests.listIterator().add(name);
    }

    class Waiter {
      void seatCouple() {
        if (guests.size() <= 2) seatTwo(guests);
      }

      void seatCoupleFaulty() { // expect: invariant
        seatTwo(guests);
      }
    }
  }

  static String title = "Dr ";

  static void invite(Table table, Optional<String> name) {
    if (table.guests.size() < 4) name.ifPresent(table.guests::add);
  }

  static void inviteFaulty(Table table, List<String> names) { // expect: invariant
    names.forEach(table.guests::add);
  }

  static class Team {
    final List<String> members = new ArrayList<>();
    //@ invariant members.size() >= 1;

    Team(String founder) {
      members.add(founder);
    }
  }

  static void visitFirst(Team team) {
    Iterator<String> members = team.members.iterator();
    members.next();
  }

  //@ requires team.members.size() == 1;
  static void dropFirst(Team team) { // expect: invariant
    Iterator<String> members = team.members.iterator();
    members.next();
    members.remove();
  }

  static class Crew {
    final Map<String, String> roles = new HashMap<>();
    //@ invariant !roles.isEmpty();

    Crew(String captain) {
      roles.put(captain, "captain");
    }
  }

  static void clearACopy(Crew crew) {
    new HashSet<>(crew.roles.keySet()).clear();
  }

  static void clearAView(Crew crew) { // expect: invariant
    crew.roles.keySet().clear();
  }

  static class Units {
    private static final Map<String, String> NAMES = new HashMap<>();
    //@ static invariant !NAMES.isEmpty();

    static {
      NAMES.put("m", "metre");
    }

    static class Admin {
      static int count() {
        return NAMES.values().size();
      }

      static void reset() { // expect: invariant
        NAMES.values().clear();
      }
    }
  }
}
