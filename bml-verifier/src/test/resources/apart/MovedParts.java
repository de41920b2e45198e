import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;

/** A part stays owned while it moves between the fields of its holder, or through a method that gives it back. */
public class MovedParts {
  static final class Sheet {
    private List<String> rows = new ArrayList<>();
    private List<String> saved = new ArrayList<>();
    private int selected;
    //@ private invariant 0 <= selected && selected <= rows.size();

    void rollBack() {
      rows = saved;
      saved = new ArrayList<>(rows);
      selected = 0;
    }

    void clear() {
      rows.clear();
      selected = 0;
    }

    void dropSaved() { // expect: invariant
      rows = saved;
      selected = rows.size();
      saved.clear();
    }
  }

  static final class Borrowing {
    private List<String> rows = new ArrayList<>();
    private List<String> saved = new ArrayList<>();
    private int selected;
    //@ private invariant 0 <= selected && selected <= rows.size();

    void borrow(Borrowing other) {
      saved = other.rows;
    }

    void rollBack() {
      rows = saved;
      selected = 0;
    }

    void clear() { // expect: invariant
      rows.clear();
      selected = 0;
    }
  }

  static <T> T checked(T value) {
    return Objects.requireNonNull(value);
  }

  static final class Few {
    private final List<String> names = checked(new ArrayList<>());
    //@ private invariant names.size() <= 3;

    void add(String name) { // expect: invariant
      checked(names).add(name);
    }
  }

  static final class Many {
    private final List<String> names = checked(new ArrayList<>());

    void add(String name) {
      names.add(name);
    }
  }

  static final class Event {
    private final Date start = new Date(0);
    //@ private invariant start.getTime() >= 0;

    Date copy() {
      return (Date) start.clone();
    }

    Date start() {
      return start;
    }
  }

  static void moveCopy(Event event) {
    event.copy().setTime(-1);
  }

  static void move(Event event) { // expect: invariant
    event.start().setTime(-1);
  }
}
