package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InheritedBodiesTest {
  private static final String SOURCE =
      """
      class Layout {
        int columns = 1;
        void refresh() {
          columns = 0;
          paint();
          columns = 1;
        }
        //@ assignable \\nothing;
        void paint() {}
      }

      class Tiles extends Layout {
        //@ invariant columns > 0;
        void refresh() {
          try {
            super.refresh();
          } finally {
            columns = 1;
          }
        }
        void paint() {
          int width = 100 / columns;
        }
      }
      """;

  @Test
  void aBodyReachedBySuperIsReportedApartFromItsOverride(@TempDir Path scratch) {
    Report report =
        new Workspace(scratch)
            .add("Tiles.java", SOURCE)
            .compile()
            .verify(options -> options.scope(Options.Scope.ALL));

    assertThat(report.methods())
        .filteredOn(each -> each.className().equals("Tiles") && each.method().endsWith("refresh"))
        .extracting(MethodResult::method, MethodResult::verdict)
        .containsExactlyInAnyOrder(
            tuple("refresh", Verdict.VERIFIED), tuple("Layout.refresh", Verdict.FAILED));
  }
}
