import org.jmlspecs.annotation.*;

/** JML written as annotations. */
public class Annotated {
  int x;
  int y;

  @Requires("n > 0")
  static int requires(int n) { return 1 / n; }

  @Requires("n >= 0")
  static int requiresFaulty(int n) { return 1 / n; } // expect: division-by-zero

  @Ensures({"\\result > 0", "\\result < 2"})
  static int ensures() { return 1; }

  @Ensures({"\\result > 0", "\\result < 1"})
  static int ensuresFaulty() { return 1; } // expect: postcondition

  @Signals("(IllegalStateException e) n <= 0")
  static void signals(int n) { if (n <= 0) throw new IllegalStateException(); }

  @Signals("(IllegalStateException e) n < 0")
  static void signalsFaulty(int n) { if (n <= 0) throw new IllegalStateException(); } // expect: exceptional-postcondition

  @SignalsOnly("IllegalStateException")
  static void signalsOnly() { throw new IllegalStateException(); }

  @SignalsOnly("ArithmeticException")
  static void signalsOnlyFaulty() { throw new IllegalStateException(); } // expect: exception

  @Assignable("x")
  void assignable() { x = 0; }

  @Assignable("y")
  void assignableFaulty() { x = 0; } // expect: frame

  @Modifies("x")
  void modifies() { x = 0; }

  @Modifies("y")
  void modifiesFaulty() { x = 0; } // expect: frame

  @Pure
  @Accessible("x")
  int accessible() { return x / 2; }

  @Pure
  @Accessible("y")
  int accessibleFaulty() { return x / 2; } // expect: frame

  @MeasuredBy("n")
  static void measuredBy(int n) { if (n > 0) measuredBy(n - 1); }

  @MeasuredBy("0")
  static void measuredByFaulty(int n) { if (n > 0) measuredByFaulty(n - 1); } // expect: termination

  @SpecCase(header = "normal_behavior", old = "int was = x", ensures = "y == was")
  void specCase() {
    y = x;
    x = 0;
  }

  @SpecCase(header = "normal_behavior", old = "int was = x", ensures = "y == x")
  void specCaseFaulty() { // expect: postcondition
    y = x;
    x = 0;
  }

  @Also({
    @SpecCase(requires = "n > 0", ensures = "\\result"),
    @SpecCase(requires = "n <= 0", ensures = "!\\result")
  })
  static boolean also(int n) { return n > 0; }

  @Also({
    @SpecCase(requires = "n > 0", ensures = "\\result"),
    @SpecCase(requires = "n <= 1", ensures = "!\\result")
  })
  static boolean alsoFaulty(int n) { return n > 0; } // expect: postcondition

  @Pure
  int pure() { return x; }

  @Pure
  int pureFaulty() { return x = 1; } // expect: frame

  @Function
  int function(int n) { return n / 2; }

  @Function
  int functionFaulty(int n) { return x / 2; } // expect: frame

  @SpecPure
  int specPure() { return x; }

  @SpecPure
  int specPureFaulty() { return x = 1; } // expect: frame

  @StrictlyPure
  int strictlyPure() { return x; }

  @StrictlyPure
  int strictlyPureFaulty() { return x = 1; } // expect: frame

  @NoState
  int noState(int n) { return n / 2; }

  @NoState
  int noStateFaulty(int n) { return x / 2; } // expect: frame

  @SkipRac
  @SpecPublic
  @Diverges("true")
  @Requires(value = "n > 0", redundantly = true)
  private static int stillChecked(int n) { return 1 / n; }

  @SkipRac
  @SpecPublic
  @Diverges("true")
  @Requires(value = "n >= 0", redundantly = true)
  private static int stillCheckedFaulty(int n) { return 1 / n; } // expect: division-by-zero

  @SpecProtected
  @SpecSafeMath
  @Ensures("n + 0 >= n")
  private static void specSafeMath(int n) {}

  @SpecProtected
  @SpecSafeMath
  @Ensures("n + 1 >= n")
  private static void specSafeMathFaulty(int n) {} // expect: undefined-spec

  @CodeBigintMath
  static int codeBigintMath(int n) { return n + 0; }

  @CodeBigintMath
  static int codeBigintMathFaulty(int n) { return n + 1; } // expect: overflow

  @SkipEsc
  static int skipped(int n) { return 1 / n; } // expect: skipped

  @CodeJavaMath
  static int codeMath(int n) { return n + 1; }

  @CodeSafeMath
  static int codeMathFaulty(int n) { return n + 1; } // expect: overflow

  @SpecBigintMath
  @Ensures("n + 1 > n")
  static void specMath(int n) {}

  @SpecJavaMath
  @Ensures("n + 1 > n")
  static void specMathFaulty(int n) {} // expect: postcondition

  @NonNullByDefault
  static int byDefault(String s) { return s.length(); }

  @NullableByDefault
  static int byDefaultFaulty(String s) { return s.length(); } // expect: null-dereference

  static int marked(@NonNull String s) { return s.length(); }

  static int markedFaulty(@Nullable String s) { return s.length(); } // expect: null-dereference

  @interface CheckForNull {}

  @interface NotNull {}

  static int markedElsewhere(@NotNull String s) { return s.length(); }

  static int markedElsewhereFaulty(@CheckForNull String s) { return s.length(); } // expect: null-dereference

  @Invariant("n >= 0")
  @Constraint("n >= \\old(n)")
  @Initially("n == 1")
  static class Rising {
    int n;

    Rising() { n = 1; }

    void raise() { if (n < 9) n = 9; }

    @Helper
    private void breaks() { n = -1; }
  }

  @Invariant("n >= 0")
  @Constraint("n >= \\old(n)")
  @Initially("n == 1")
  static class RisingFaulty {
    int n;

    RisingFaulty() { n = 2; } // expect: postcondition

    void raise() { if (n > 9) n = 9; } // expect: constraint

    private void breaks() { n = -1; } // expect: invariant
  }

  @InvariantDefinitions({@Invariant(header = "static", value = "n >= 0"), @Invariant("m >= 0")})
  static class Definitions {
    static int n;
    int m;

    static void setStatic() { n = 1; }

    void set() { m = 1; }
  }

  @InvariantDefinitions({@Invariant(header = "static", value = "n >= 0"), @Invariant("m >= 0")})
  static class DefinitionsFaulty {
    static int n;
    int m;

    static void setStatic() { n = -1; } // expect: invariant

    void set() { m = -1; } // expect: invariant
  }

  @Axiom("secret() == 1")
  static class Axiomatic {
    //@ model static int secret();

    @Ensures("secret() == 1")
    static void use() {}
  }

  @Axiom("secret() == 1")
  static class AxiomaticFaulty {
    //@ model static int secret();

    @Ensures("secret() == 2")
    static void use() {} // expect: postcondition
  }

  @Represents("size = n")
  static class Grouped {
    //@ model int size;
    @In("size") int n;
    @Maps("a[*] \\into size") final int[] a = new int[1];

    @Assignable("size")
    @Ensures("size == 1")
    void set() { n = 1; }

    @Requires("a.length > 0")
    @Assignable("size")
    void store() { a[0] = 1; }
  }

  @Represents("size = n")
  static class GroupedFaulty {
    //@ model int size;
    @In("size") int n;
    @Maps("a[*] \\into size") final int[] a = new int[1];

    @Assignable("size")
    @Ensures("size == 2")
    void set() { n = 1; } // expect: postcondition

    @Requires("a.length > 0")
    @Assignable("n")
    void store() { a[0] = 1; } // expect: frame
  }
}
