import java.util.ArrayList;
import java.util.List;

/** A part that every caller gives up is owned, so its holder may change it. One that two holders get is not. */
public class GivenUp {
  static final class Counted {
    private final int[] cell;
    private int copy;
    //@ invariant cell.length == 1 && cell[0] == copy;

    //@ requires given.length == 1;
    Counted(int[] given) {
      cell = given;
      copy = given[0];
    }

    void set(int value) {
      cell[0] = value;
      copy = value;
    }
  }

  static int[] make() {
    return new int[1];
  }

  static void each(List<Counted> all, int count) {
    for (int i = 0; i < count; i++) {
      int[] cell = make();
      cell[0] = i;
      all.add(new Counted(cell));
    }
  }

  static final class Twice {
    private final int[] cell;
    private int copy;
    //@ invariant cell.length == 1 && cell[0] == copy;

    //@ requires given.length == 1;
    Twice(int[] given) {
      cell = given;
      copy = given[0];
    }

    void set(int value) { // expect: invariant
      cell[0] = value;
      copy = value;
    }
  }

  static void both(List<Twice> all) {
    int[] cell = new int[1];
    all.add(new Twice(cell));
    all.add(new Twice(cell));
  }

  record Team(List<String> members) {
    //@ invariant members.size() > 0;

    Team {
      if (members.isEmpty()) {
        throw new IllegalArgumentException();
      }
    }
  }

  static Team filledFirst(List<String> names) {
    List<String> members = new ArrayList<>();
    names.forEach(members::add);
    members.remove("nobody");
    return new Team(members);
  }

  static Team changedAfterwards(List<String> names) { // expect: invariant
    List<String> members = new ArrayList<>(names);
    Team team = new Team(members);
    members.remove("nobody");
    return team;
  }
}
