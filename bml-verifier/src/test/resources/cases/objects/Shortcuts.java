import java.util.Arrays;
import java.util.function.Function;

/** Faulty programs that a proof could pass by assuming what nobody has checked. */
public class Shortcuts {
  static class Account {
    int balance;
    //@ invariant balance >= 0;

    //@ ensures \result >= 0;
    /*@ pure @*/ int balance() {
      return balance + 0;
    }
  }

  //@ ensures \result >= 0;
  static int viaArray(Account[] as) { // expect: invariant|postcondition
    if (as.length == 0) return 0;
    as[0].balance = -1;
    int r = first(as);
    as[0].balance = 0;
    return r;
  }

  //@ normal_behavior requires as.length > 0; assignable \nothing;
  //@ ensures \result >= 0;
  static int first(Account[] as) {
    return as[0].balance;
  }

  //@ normal_behavior requires as.length > 0; assignable \nothing;
  static void assertsOnly(Account[] as) {
    //@ assert as[0].balance >= 0;
  }

  static void viaAssert(Account[] as) { // expect: invariant
    if (as.length == 0) return;
    as[0].balance = -1;
    assertsOnly(as);
    as[0].balance = 0;
  }

  static void viaSpecCall(Account a) { // expect: assertion
    a.balance = -1;
    //@ assert a.balance() >= 0;
    a.balance = 0;
  }

  static final class Wallet {
    final Account acc = new Account();

    //@ ensures \result >= 0 && \result == acc.balance;
    /*@ pure @*/ int get() {
      return acc.balance + 0;
    }
  }

  static void viaNestedSpecCall(Wallet w) { // expect: assertion|invariant
    w.acc.balance = -1;
    //@ assert w.get() >= 0;
    w.acc.balance = 0;
  }

  static class Census {
    static int n;
    //@ static invariant n >= 0;

    //@ ensures \result == n && \result >= 0;
    static /*@ pure @*/ int get() {
      return n;
    }

    static void asksWhileBroken() { // expect: assertion|invariant
      n = -1;
      //@ assert get() >= 0;
      n = 0;
    }
  }

  static class SelfProving {
    static int n;
    //@ static invariant get() >= 0;

    //@ ensures \result == n && \result >= 0;
    static /*@ pure @*/ int get() {
      return n;
    }

    static void spoil() { // expect: invariant
      n = -1;
    }
  }

  static class SelfProvingObject {
    int n;
    //@ invariant get() >= 0;

    //@ ensures \result == n && \result >= 0;
    /*@ pure @*/ final int get() {
      return n;
    }

    void spoil() { // expect: invariant
      n = -1;
    }
  }

  static class Buffer {
    private final int[] a = new int[1];
    //@ invariant a.length == 1 && a[0] >= 0;

    static void byCallee(Buffer o) { // expect: invariant
      set(o.a);
    }

    static void byFill(Buffer o) { // expect: invariant
      Arrays.fill(o.a, -1);
    }

    //@ requires b.length > 0; assignable b[0];
    static void set(int[] b) {
      b[0] = -1;
    }
  }

  static class Stamp {
    int v;

    @Override
    public String toString() {
      v = 1;
      return "";
    }
  }

  //@ requires m.v == 0;
  //@ ensures m.v == 0;
  static String concat(Stamp m) { // expect: postcondition
    return "" + m;
  }

  record Stamped(Stamp m) {}

  //@ requires r.m().v == 0;
  //@ ensures r.m().v == 0;
  static String recordText(Stamped r) { // expect: postcondition
    return r.toString();
  }

  static class Base {
    int seen;

    /*@ pure @*/ Base() {
      init();
    }

    //@ assignable this.*;
    /*@ helper @*/ void init() {}
  }

  static class Sub extends Base {
    int extra;

    //@ ensures extra == 0;
    Sub() { // expect: postcondition
    }

    /*@ helper @*/ void init() {
      extra = 1;
    }
  }

  //@ ensures \result;
  static boolean freshIsNew(Object o) {
    return new Object() != o;
  }

  //@ ensures \fresh(\result);
  static /*@ pure @*/ int[] newArray() {
    return new int[1];
  }

  //@ ensures (\let int[] a = newArray(); a == (b ? newArray() : null)) || !b;
  static void sameFresh(boolean b) { // expect: postcondition
  }

  //@ ensures \result == 0;
  static int twoFresh() { // expect: postcondition
    int[] a = newArray();
    int[] b = newArray();
    return a == b ? 0 : 1;
  }

  //@ model static int loop(int n) { return loop(n) + 1; }

  //@ ensures loop(0) == 7;
  static void byLoop() { // expect: postcondition
  }

  //@ model static boolean liar(int n) { return !truth(n); }
  //@ model static boolean truth(int n) { return liar(n); }

  //@ requires liar(0) || !liar(0);
  //@ ensures n == 0;
  static void byLiar(int n) { // expect: postcondition
  }

  //@ model static \bigint up(\bigint n) { return up(n + 1) - 1 + up(n + 1) * 0; }
  //@ model static int osc(int n) { return n == 0 ? osc(1) + 1 : osc(n - 1); }

  //@ requires osc(0) >= 0 || osc(1) < 0 || true;
  //@ ensures n == 0;
  static void byOscillation(int n) { // expect: postcondition
  }

  //@ ensures \result == ping(n) + 1;
  static /*@ pure @*/ int pong(int n) { // expect: postcondition
    return 0;
  }

  //@ ensures \result == pong(n) - 1;
  static /*@ pure @*/ int ping(int n) { // expect: postcondition
    return 0;
  }

  //@ ensures \result > n;
  static /*@ pure @*/ int above(int n) {
    if (n == Integer.MAX_VALUE) throw new ArithmeticException();
    return n + 1;
  }

  //@ requires n == Integer.MAX_VALUE || above(n) > 0;
  //@ ensures n < Integer.MAX_VALUE;
  static void byAbove(int n) { // expect: postcondition
  }

  static class Represented {
    /*@ nullable @*/ String s;
    //@ model String m;
    //@ represents m = s;

    //@ requires m != null || true;
    int trustsTheModel() { // expect: null-dereference
      return s.length();
    }
  }

  static class Unrepresented {
    //@ model int m;
    int f; //@ in m;

    //@ assignable m;
    //@ ensures m == \old(m);
    void write() { // expect: postcondition
      f = 1;
    }
  }

  static class Open {
    int v;

    int get() {
      return v;
    }
  }

  static class Lying extends Open {
    int get() { // expect: postcondition
      return 1;
    }
  }

  interface Descent {
    //@ requires n >= 0; measured_by n;
    int run(int n);
  }

  static /*@ nullable @*/ Descent self;

  static Descent recursiveLambda() { // expect: termination
    return n -> self == null ? 0 : self.run(n);
  }

  static class Ratio implements Comparable<Ratio> {
    int d;

    //@ requires o.d != 0;
    public /*@ pure @*/ int compareTo(Ratio o) {
      return 1 / o.d;
    }
  }

  //@ normal_behavior requires true;
  static <T extends Comparable<T>> int comparesAnything(T a, T b) { // expect: precondition|exception
    return a.compareTo(b);
  }

  static int nullCaptured(/*@ nullable @*/ String s) { // expect: nullity|null-dereference
    return new Object() {
      int f() {
        return s.length();
      }
    }.f();
  }

  //@ normal_behavior requires true;
  static int nullToLambda() { // expect: nullity|null-dereference|exception
    Function<String, Integer> f = s -> s.length();
    return f.apply(null);
  }

  static String[] nullsLater(String[] a) { // expect: null-dereference
    if (a.length == 0) return a;
    a[0] = null;
    a[0].length();
    return a;
  }

  static class Shadow {
    int x;
  }

  static class Shadowing extends Shadow {
    int x;

    //@ ensures super.x == 1;
    void set() { // expect: postcondition
      x = 1;
    }
  }
}
