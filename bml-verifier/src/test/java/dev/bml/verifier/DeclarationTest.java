package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scorer of the cases. */
class DeclarationTest {
  @TempDir Path scratch;

  @Test
  void tellsACounterexampleFromATimeOut() throws IOException {
    Workspace workspace =
        new Workspace(scratch)
            .add(
                "A.java",
                """
        class A {
          //@ requires 1 < a && a < 40000 && 1 < b && b < 40000;
          //@ ensures \\result != 143;
          static int sure(int a, int b) { // expect: postcondition
            return a * b;
          }

          //@ requires 1 < a && a < 40000 && 1 < b && b < 40000;
          //@ ensures \\result != 143;
          static int lenient(int a, int b) { // expect: postcondition, undecided
            return a * b;
          }
        }
        """)
            .compile();
    List<Declaration> declarations = Declaration.in(workspace.sources().resolve("A.java"));
    Report decided = workspace.verify();
    Report starved = workspace.verify(options -> options.budget(1));

    assertThat(declarations.get(0).complaint(decided)).isEmpty();
    assertThat(declarations.get(0).complaint(starved)).contains("but got [UNKNOWN]");
    assertThat(declarations.get(1).complaint(starved)).isEmpty();
  }
}
