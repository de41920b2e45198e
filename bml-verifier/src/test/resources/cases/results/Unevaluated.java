import java.time.LocalDate;
import java.util.stream.Stream;

/** What is not evaluated, or does not return, promises nothing. */
public class Unevaluated {
  //@ ensures count >= 0 ==> Stream.of(1).limit(count) != null;
  //@ ensures \result >= 0;
  static int limit(int count) {
    return Math.max(count, 0);
  }

  //@ ensures count >= 0 ==> Stream.of(1).limit(count) != null;
  //@ ensures \result >= 0;
  static int limitFaulty(int count) { // expect: postcondition
    return count;
  }

  //@ ensures 1 <= month && month <= 12 ==> LocalDate.of(2000, month, 1) != null;
  //@ ensures \result <= 12;
  static int month(int month) {
    return Math.min(month, 12);
  }

  //@ ensures 1 <= month && month <= 12 ==> LocalDate.of(2000, month, 1) != null;
  //@ ensures \result <= 12;
  static int monthFaulty(int month) { // expect: postcondition
    return month;
  }

  interface Allocator {
    //@ ensures \result.length == size;
    /*@ pure @*/ int[] allocate(int size);
  }

  static Allocator checking() {
    return size -> {
      if (size < 0) throw new IllegalArgumentException();
      return new int[size];
    };
  }

  //@ requires size >= 0 ==> allocator.allocate(size) != null;
  //@ ensures \result >= 0;
  static int reserved(Allocator allocator, int size) {
    return Math.max(size, 0);
  }

  //@ requires size >= 0 ==> allocator.allocate(size) != null;
  //@ ensures \result >= 0;
  static int reservedFaulty(Allocator allocator, int size) { // expect: postcondition
    return size;
  }

  interface Server {
    //@ normal_behavior ensures false;
    /*@ pure @*/ int serve();
  }

  static Server endless() {
    return () -> {
      while (true) {}
    };
  }

  //@ ensures server.serve() == server.serve() && \result == 1;
  static int status(Server server) {
    return 1;
  }

  //@ ensures server.serve() == server.serve() && \result == 1;
  static int statusFaulty(Server server) { // expect: postcondition
    return 0;
  }

  static final class Box<T> {
    T value;

    Box(T value) {
      this.value = value;
    }
  }

  //@ requires isText ==> box.value instanceof String && ((Box<String>) box).value.length() >= 0;
  //@ ensures isText ==> \result;
  static boolean holdsText(Box<?> box, boolean isText) {
    return box.value instanceof String;
  }

  //@ requires isText ==> box.value instanceof String && ((Box<String>) box).value.length() >= 0;
  //@ ensures \result;
  static boolean holdsTextFaulty(Box<?> box, boolean isText) { // expect: postcondition
    return box.value instanceof String;
  }
}
