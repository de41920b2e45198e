package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DivergesTest {
  @Test
  void aClauseThatPromisesTerminationIsStoredWithAWarning(@TempDir Path folder) throws IOException {
    Workspace workspace =
        Workspace.in(folder)
            .write(
                "A.java",
                """
                class A {
                  //@ diverges false;
                  void never() {}
                  //@ diverges n < 0;
                  void sometimes(int n) {}
                  //@ diverges true;
                  void whenever() {}
                }
                """)
            .javac();
    String warning =
        "warning: diverges is not checked; termination is proved where decreases or measured_by is written";

    assertThat(workspace.compile())
        .containsExactly("A.java:2:7: " + warning, "A.java:4:7: " + warning);

    assertThat(Dump.of(workspace.specification("A")))
        .contains("diverges false;", "diverges n < 0;");
  }
}
