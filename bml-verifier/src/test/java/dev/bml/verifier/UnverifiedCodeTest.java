package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class without a specification is out of scope, so its callers answer for what it writes. */
class UnverifiedCodeTest {
  private static final String PLAIN =
      """
      class Plain {
        static void overdraw(Account a, int n) {
          if (n > 0) overdraw(a, n - 1); else a.balance = -1;
        }
        static void forget(Account a, int n) {
          if (n > 0) forget(a, n - 1); else a.owner = null;
        }
        static void visit(Account a, int n) {
          if (n > 0) visit(a, n - 1); else a.visits = 1;
        }
      }
      """;
  private static final String ACCOUNT =
      """
      class Account {
        int balance;
        int visits;
        String owner = "";
        //@ invariant balance >= 0;

        void overdrawn() { // expect: invariant
          Plain.overdraw(this, 9);
        }
        static void anotherOverdrawn(Account a) { // expect: invariant
          Plain.overdraw(a, 9);
        }
        void forgotten() { // expect: nullity
          Plain.forget(this, 9);
        }
        void visited() {
          Plain.visit(this, 9);
        }
      }
      """;

  @Test
  void writesOfUnverifiedCodeAreHeldToInvariantsAndNullity(@TempDir Path scratch)
      throws IOException {
    Workspace workspace =
        new Workspace(scratch).add("Plain.java", PLAIN).add("Account.java", ACCOUNT).compile();
    Report report = workspace.verify(options -> options.scope(Options.Scope.SPECIFIED));
    List<Declaration> declarations = Declaration.in(workspace.sources().resolve("Account.java"));
    assertThat(declarations)
        .hasSize(4)
        .allSatisfy(each -> assertThat(each.complaint(report)).isEmpty());
  }
}
