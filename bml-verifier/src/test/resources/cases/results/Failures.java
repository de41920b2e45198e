import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Exceptions go where the JVM sends them. */
public class Failures {
  static void store() {
    Object cells = new Integer[1];
    ((Object[]) cells)[0] = 1;
  }

  static void storeFaulty() { // expect: array-store
    Object cells = new String[1];
    ((Object[]) cells)[0] = 1;
  }

  //@ ensures true;
  static /*@ nullable @*/ String demand(Optional<String> name) {
    return name.orElseThrow(() -> new AssertionError("no name"));
  }

  //@ ensures \result >= 0;
  static int errorOfACallee(Optional<String> name) {
    try {
      demand(name);
      return 0;
    } catch (AssertionError e) {
      return 1;
    }
  }

  //@ ensures \result >= 0;
  static int errorOfACalleeFaulty(Optional<String> name) { // expect: postcondition
    try {
      demand(name);
      return 0;
    } catch (AssertionError e) {
      return -1;
    }
  }

  static /*@ nullable @*/ String first(List<String> names) {
    try {
      return names.get(0);
    } catch (IndexOutOfBoundsException e) {
      return null;
    }
  }

  static /*@ nullable @*/ String firstFaulty(List<String> names) { // expect: precondition
    try {
      return names.get(0);
    } catch (ArrayIndexOutOfBoundsException e) {
      return null;
    }
  }

  //@ ensures amount > 0 && \result;
  static /*@ pure @*/ boolean checkPositive(int amount) {
    if (amount <= 0) throw new IllegalArgumentException();
    return true;
  }

  static int share(int people) {
    checkPositive(people);
    return 100 / people;
  }

  static int shareFaulty(int people) { // expect: division-by-zero
    assert checkPositive(people);
    return 100 / people;
  }

  static /*@ nullable @*/ Integer lookUp(String key) {
    return null;
  }

  static Integer lookUpOrZero(String key) {
    return 0;
  }

  static ToIntFunction<String> unboxed() {
    return Failures::lookUpOrZero;
  }

  static ToIntFunction<String> unboxedFaulty() { // expect: null-dereference
    return Failures::lookUp;
  }

  //@ requires steps >= 0;
  //@ measured_by steps;
  static void countDown(Optional<String> task, int steps) {
    if (steps > 0) task.ifPresent(name -> countDown(task, steps - 1));
  }

  //@ requires steps >= 0;
  //@ measured_by steps;
  static void countDownFaulty(Optional<String> task, int steps) { // expect: termination
    if (steps > 0) task.ifPresent(name -> countDownFaulty(task, steps));
  }
}
