/** A lambda stands under every contract of its interface. */
public class ByLambdas {
  interface Sized {
    //@ ensures \result > 0;
    default int size() {
      return 1;
    }
  }

  interface Measured extends Sized {
    int size();
  }

  static Measured abstractAgain() {
    return () -> 2;
  }

  static Measured abstractAgainFaulty() { // expect: postcondition
    return () -> 0;
  }

  interface Command {
    //@ ensures \result == 7;
    int hashCode();

    void execute();
  }

  static final class Idle implements Command {
    public int hashCode() {
      return 7;
    }

    public void execute() {}
  }

  static Command promisesAHash() {
    return new Idle();
  }

  static Command promisesAHashFaulty() { // expect: postcondition
    return () -> {};
  }

  interface Monotonic {
    //@ instance ghost int steps;
    //@ instance constraint steps >= \old(steps);

    void step();
  }

  interface Advancing {
    //@ instance ghost int steps;
    //@ instance constraint steps > \old(steps);

    void step();
  }

  static Monotonic constrained() {
    return () -> {};
  }

  static Advancing constrainedFaulty() { // expect: constraint
    return () -> {};
  }
}
