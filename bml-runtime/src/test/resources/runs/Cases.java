import java.io.IOException;

/** Preconditions, postconditions, cases, exceptions and nullity. */
public class Cases {
  //@ requires n >= 0 && n < 10;
  //@ ensures \result == n + 1;
  static int next(int n, boolean wrong) { n++; return wrong ? n + 1 : n; }

  //@ requires n > 0; ensures \result == 1;
  //@ also requires n < 0; ensures \result == -1;
  static int sign(int n, int answer) { return answer; }

  //@ requires a != null; old int first = a[0]; requires first > 0; ensures a[0] == first - 1;
  //@ also requires a == null;
  static void lower(int /*@ nullable @*/ [] a, int by) { if (a != null) a[0] -= by; }

  //@ normal_behavior requires n > 0;
  //@ also exceptional_behavior requires n <= 0; signals_only IllegalArgumentException;
  //@   signals (IllegalArgumentException e) e.getMessage().equals("n");
  static void demand(int n, /*@ nullable @*/ RuntimeException e) { if (e != null) throw e; }

  //@ signals_only IllegalStateException;
  static void read(Throwable t) throws IOException { Cases.<RuntimeException>raise(t); }

  @SuppressWarnings("unchecked")
  static <T extends Throwable> void raise(Throwable t) throws T { throw (T) t; }

  //@ requires a[0] > 0;
  static void undefined(int[] a) {}

  //@ requires 10 / n > 0;
  //@ also requires n == 0;
  static void undefinedCase(int n) {}

  //@ ensures c != null ==> \result == \old(c.count);
  static int count(/*@ nullable @*/ Cases c) { return c == null ? 0 : c.count; }

  //@ ensures \result == \old(c.count);
  static int careless(/*@ nullable @*/ Cases c) { return 0; }

  //@ ensures \result == n;
  static synchronized long locked(long n, double unused) {
    synchronized (Cases.class) {
      try { return n > 5 ? 0 : n; } finally { n = 0; }
    }
  }

  static String same(/*@ nullable @*/ String s) { return s; }
  static void words(String... all) {}

  int count;
  String name = "";
  /*@ nullable @*/ String note;

  Cases() {}

  //@ requires n > 0; ensures count == n;
  Cases(int n) { this(new Cases().name); count = n == 7 ? 0 : n; }

  Cases(String name) { this.name = name; }

  void rename(/*@ nullable @*/ String to) { note = to; name = to; }

  static class Unset {
    //@ initially true;
    String text;
    Unset(boolean set) { if (set) text = ""; }
  }

  static class Runs {
    static void met() { next(1, false); } // holds
    static void unmet() { next(10, false); } // violates precondition clause: requires n < 10
    static void blamed() { next(-1, false); } // violates precondition at fault: the caller, Cases$Runs.blamed(Cases.java:
    static void wrong() { next(1, true); } // violates postcondition values: \result = 3, n = 1
    static void own() { next(1, true); } // violates postcondition at fault: the method Cases.next
    static void eachCase() { sign(5, 1); sign(-5, -1); } // holds
    static void secondCase() { sign(-5, 1); } // violates postcondition ensures \result == -1
    static void noCase() { sign(0, 0); } // violates precondition requires n > 0 || n < 0
    static void oldVariable() { lower(new int[] {3}, 1); lower(null, 1); } // holds
    static void oldVariableBroken() { lower(new int[] {3}, 2); } // violates postcondition a[0] = 1, a = [1], first = 3
    static void oldVariableUndefined() { lower(new int[0], 1); } // violates undefined-spec old first = a[0]
    static void oldVariableUnmet() { lower(new int[] {0}, 1); } // violates precondition
    static void signalled() { try { demand(0, new IllegalArgumentException("n")); } catch (IllegalArgumentException e) {} } // holds
    static void notThrown() { demand(0, null); } // violates postcondition returns normally
    static void thrown() { demand(1, new IllegalStateException()); } // violates exception normal_behavior
    static void otherClass() { demand(0, new IllegalStateException()); } // violates exception signals_only IllegalArgumentException
    static void otherMessage() { demand(0, new IllegalArgumentException("m")); } // violates exceptional-postcondition e.getMessage() = "m"
    static void declared() throws IOException { read(new IOException()); } // violates exception
    static void undeclared() { try { read(new InterruptedException()); } catch (Exception e) {} } // holds
    static void error() throws IOException { try { read(new InternalError()); } catch (InternalError e) {} } // holds
    static void badIndex() { undefined(new int[0]); } // violates undefined-spec ArrayIndexOutOfBoundsException
    static void badCase() { undefinedCase(0); } // violates undefined-spec ArithmeticException
    static void guardedOld() { count(null); count(new Cases(2)); } // holds
    static void undefinedOld() { careless(null); } // violates undefined-spec NullPointerException
    static void throughFinally() { locked(3, 0); } // holds
    static void throughFinallyBroken() { locked(6, 0); } // violates postcondition n = 6
    static void notNull() { same(""); words("a", "b"); new Cases().rename(""); new Unset(true); } // holds
    static void nullArgument() { new Cases((String) null); } // violates nullity name = null
    static void nullElement() { words("a", null); } // violates nullity all = ["a", null]
    static void nullResult() { same(null); } // violates nullity \result = null
    static void nullStored() { new Cases().rename(null); } // violates nullity stores null
    static void nullLeft() { new Unset(false); } // violates nullity text = null
    static void constructorUnmet() { new Cases(0); } // violates precondition new Cases
    static void constructorWrong() { new Cases(7); } // violates postcondition count = 0
  }
}
