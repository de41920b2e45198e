package p;

import org.jmlspecs.annotation.*;

@Invariant(header = "public", value = "size >= 0")
@CodeJavaMath
public class Annotated {
  @SpecPublic private int size;
  @Nullable String name;

  @Pure
  @Requires({"x > 0", "x < " + "10;"})
  @Ensures("\\result == x")
  @SuppressWarnings("all")
  int same(int x, @Nullable Object any) { return x; }

  @SpecCase(header = "public normal_behavior", requires = "ok", assignable = "size")
  @SpecCase(header = "public exceptional_behavior", requires = "!ok", signalsOnly = "Error")
  void cases(boolean ok) {}

  @org.jspecify.annotations.Nullable String[] elements(
      String @org.jspecify.annotations.Nullable [] array, @CheckForNull String[] declared) {
    return array;
  }

  @interface CheckForNull {}
}
