import java.util.Objects;
import java.util.Optional;

/** A method that writes nothing may still answer differently each time. */
public class Unpredictable {
  interface Clock {
    //@ assignable \nothing;
    long now();
  }

  static final class SystemClock implements Clock {
    public long now() {
      return System.nanoTime();
    }
  }

  interface Deadline {
    /*@ pure @*/ long due();
  }

  interface Timer {
    /*@ pure @*/ long ticks();
  }

  static Deadline never() {
    return () -> Long.MAX_VALUE;
  }

  static Timer running() {
    return () -> System.nanoTime();
  }

  //@ assignable \nothing;
  static long read(Deadline deadline) {
    return deadline.due();
  }

  //@ assignable \nothing;
  static long read(Clock clock) {
    return clock.now();
  }

  //@ ensures \result;
  static boolean throughAWrapper(Deadline deadline) {
    return read(deadline) == read(deadline);
  }

  //@ ensures \result;
  static boolean throughAWrapperFaulty(Clock clock) { // expect: postcondition
    return read(clock) == read(clock);
  }

  //@ ensures \result;
  static boolean implementedByALambda(Deadline deadline) {
    return deadline.due() == deadline.due();
  }

  //@ ensures \result;
  static boolean implementedByALambdaFaulty(Timer timer) { // expect: postcondition
    return timer.ticks() == timer.ticks();
  }

  //@ requires true;
  static /*@ pure @*/ long orZero(Optional<Long> time) {
    Long value = time.orElseGet(() -> 0L);
    return value == null ? 0 : value;
  }

  //@ requires true;
  static /*@ pure @*/ long orNow(Optional<Long> time) {
    Long value = time.orElseGet(() -> System.nanoTime());
    return value == null ? 0 : value;
  }

  //@ ensures \result;
  static boolean withAFallback(Optional<Long> time) {
    return orZero(time) == orZero(time);
  }

  //@ ensures \result;
  static boolean withAFallbackFaulty(Optional<Long> time) { // expect: postcondition
    return orNow(time) == orNow(time);
  }

  //@ requires true;
  static /*@ pure @*/ int hashOfAName() {
    return Objects.hashCode("name");
  }

  //@ requires true;
  static /*@ pure @*/ int hashOfANewObject() {
    return Objects.hashCode(new Object());
  }

  //@ ensures \result;
  static boolean sameHash() {
    return hashOfAName() == hashOfAName();
  }

  //@ ensures \result;
  static boolean sameHashFaulty() { // expect: postcondition
    return hashOfANewObject() == hashOfANewObject();
  }
}
