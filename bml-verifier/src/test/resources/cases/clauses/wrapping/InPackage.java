package wrapping;

/** The modifiers of its package hold here. */
public class InPackage {
  //@ requires true;
  static int next(int n) { return n + 1; }

  //@ requires true;
  static /*@ code_safe_math @*/ int nextFaulty(int n) { return n + 1; } // expect: overflow

  //@ requires s != null;
  static int length(String s) { return s.length(); }

  //@ requires true;
  static int lengthFaulty(String s) { return s.length(); } // expect: null-dereference
}
