package dev.bml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A clause that does not compile costs the verdicts that could rest on it, and no others. */
class BadClauseTest extends CommandFixture {
  private static final String WRONG = "\n//@ ensures \\result == 2;\nint f() { return 1; }";

  @BeforeEach
  void writeAClassThatDependsOnNothing() throws IOException {
    write("src/q/Free.java", "package q; public class Free {" + WRONG + "}");
  }

  @Test
  void everyKindOfDependenceLeavesAClassOut() throws IOException {
    write(
        "src/Bad.java",
        """
        class Bad {
          //@ ghost static int calls;
          //@ requires x > gone;
          static int id(int x) { return x; }
          static class Inner {}
        }
        """);
    write("src/Calls.java", "class Calls {\n//@ ensures true;\nvoid f() { Bad.id(-1); } }");
    write("src/Extends.java", "class Extends extends Bad {\n//@ ensures true;\nvoid f() {} }");
    write("src/Plain.java", "class Plain { static void g() { Bad.id(-1); } }");
    write("src/Inlines.java", "class Inlines {\n//@ ensures true;\nvoid f() { Plain.g(); } }");
    write("src/Names.java", "class Names {\n//@ requires Bad.calls > 0;\nstatic void f() {} }");
    write("src/Through.java", "class Through {\n//@ ensures true;\nvoid f() { Names.f(); } }");
    write("src/Takes.java", "class Takes {\n//@ ensures true;\nvoid f(long n, Bad[] all) {} }");
    write(
        "src/Holds.java", "class Holds {\n//@ ensures true;\nvoid f(java.util.List<Bad> all) {} }");

    assertThat(run(2, "check", path("src")))
        .contains(
            "Bad.java:3:20: error:",
            "2 classes are left out for errors in the JML: Bad, Bad$Inner\n",
            "8 classes are left out for depending on JML that has errors: Calls, Extends, Holds, Inlines, Names, Plain, Takes, Through\n",
            "Free.java:3:11: error:",
            "The input has 1 error.",
            "1 verified, 1 failed");
  }

  @Test
  void aBadStubLeavesOutTheUsersOfItsSubclasses() throws IOException {
    write(
        "specs/java/io/Reader.jml",
        "package java.io; public abstract class Reader {\n//@ requires gone;\npublic void reset() throws IOException; }");
    write(
        "src/Reads.java",
        "class Reads {\n//@ ensures true;\nvoid f(java.io.StringReader r) throws Exception { r.reset(); } }");
    assertThat(run(2, "check", "--specs", path("specs"), path("src")))
        .contains(
            "1 class is left out for depending on JML that has errors: Reads",
            "1 verified, 1 failed");
  }

  @Test
  void aBadJmlFileLeavesItsClassOut() throws IOException {
    write("src/Twin.java", "class Twin {\n//@ ensures true;\nvoid f() {} void g() {} }");
    write("src/Twin.jml", "class Twin {\n//@ ensures 1 +;\nvoid g(); }");
    assertThat(run(2, "check", "--warn-only", path("src")))
        .contains("1 class is left out for errors in the JML: Twin", "1 verified, 1 failed");
  }

  @Test
  void aClassThatLostItsJmlIsNotTakenForOneWithout() throws IOException {
    write("src/Stock.java", "class Stock {\n//@ requires n > 0;\nstatic void add(int n) {} }");
    write("src/Bad.java", "class Bad {\n//@ requires n > gone;\nvoid f(int n) { Stock.add(n); } }");
    write("src/Plain.java", "class Plain {}");
    assertThat(run(2, "check", "--format", "json", path("src")))
        .contains("\"outOfScope\": 1", "\"Plain\"")
        .doesNotContain("[precondition]");
  }

  @Test
  void anErrorThatMayConcernAnyClassLeavesNoVerdict() throws IOException {
    write("src/Other.jml", "class Other { int }");
    assertThat(run(2, "check", path("src"))).contains("not valid Java", "0 verified, 0 failed");
  }
}
