package dev.bml.verifier.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.CaseFolder;
import dev.bml.verifier.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check that {@code CasesTest} ends with can fail. */
class CoverageTest {
  @Test
  void namesWhatTheCasesLeaveOut(@TempDir Path scratch) throws IOException {
    Workspace workspace =
        new Workspace(scratch)
            .add(
                "A.java",
                """
                class A {
                  //@ requires b > 0;
                  static int rest(int a, int b) { return a % b; }

                  static int restFaulty(int a, int b) { return a % b; } // expect: division-by-zero

                  //@ requires a <= 0;
                  //@ ensures \\result >= 0;
                  static int alone(int a) { return a ^ 1; } // expect: postcondition

                  static int misjudged(int a) { return a | 1; } // expect: overflow
                }
                """)
            .compile();
    Coverage coverage = new Coverage();
    coverage.add(new CaseFolder(workspace, workspace.verify()));

    assertThat(coverage.neverProved())
        .contains("IXOR", "IOR", "postcondition", "SpecCase#ensures", "Expr.Fresh")
        .doesNotContain("IREM", "division-by-zero", "Expr.BinaryOperator.GREATER");
    assertThat(coverage.neverRefused())
        .contains("IOR", "overflow", "Expr.BinaryOperator.LESS_EQUAL", "Statement.Assume")
        .doesNotContain("IREM", "IXOR", "postcondition", "Expr.BinaryOperator.GREATER_EQUAL");
  }
}
