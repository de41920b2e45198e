package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A type without a specification must not open a way around the contracts of those with one. */
class DefaultScopeTest {
  private static final String PLAIN =
      """
      interface Divider {
        int share(int people);
        int width(String text);
      }
      """;
  private static final String CALLER =
      """
      class Bill implements Divider {
        //@ requires people != 0;
        public int share(int people) {
          return 100 / people;
        }
        public int width(String text) {
          return text.length();
        }

        static int split(Divider divider) {
          return divider.share(2);
        }
        static int splitFaulty(Divider divider) { // expect: precondition
          return divider.share(0);
        }
        static int measure(Divider divider) {
          return divider.width("");
        }
        static int measureFaulty(Divider divider) { // expect: nullity
          return divider.width(null);
        }
      }
      """;
  private static final String HOST =
      """
      class Pager {
        private int size = 1;
        //@ invariant size > 0;

        private final Runnable reset = new Runnable() {
          public void run() {
            size = 1;
          }
        };
        private final Runnable resetFaulty = new Runnable() {
          public void run() { // expect: invariant
            size = 0;
          }
        };

        class Menu {
          void shrink() {
            size = 1;
          }
          void shrinkFaulty() { // expect: invariant
            size = 0;
          }
        }
      }
      """;
  private static final String HOST_WITH_PARTS =
      """
      class Zoom {
        static class Lens {
          int power = 1;
        }

        private final Lens lens = new Lens();
        private int factor = 1;
        //@ invariant factor > 0 && lens.power > 0;

        //@ normal_behavior assignable factor; ensures factor == wanted;
        private /*@ helper @*/ void scale(int wanted) {
          factor = wanted;
        }

        class Wheel {
          void turn() {
            scale(2);
          }
          void turnFaulty() { // expect: invariant
            scale(0);
          }
        }

        class Ring {
          void turn() {
            lens.power = 2;
          }
          void turnFaulty() { // expect: invariant
            lens.power = 0;
          }
        }
      }
      """;
  private static final String HOST_WITHOUT_INVARIANTS =
      """
      class Form {
        private String title = "";

        //@ ensures \\result >= 0;
        int width() {
          return title.length();
        }

        class Reset {
          void press() {
            title = "";
          }
          void pressFaulty() { // expect: nullity
            title = null;
          }
        }
      }
      """;
  private static final String LAMBDA =
      """
      interface Observer {
        void on(String event);
      }

      class Bus {
        //@ ensures \\result != null;
        static Observer measuring() {
          return event -> event.length();
        }
        static void fire(Observer observer) {
          observer.on("start");
        }
        static void fireFaulty(Observer observer) { // expect: nullity
          observer.on(null);
        }
      }
      """;
  private static final String BYSTANDER =
      """
      class Shelf {
        private int books;
        //@ invariant books >= 0;

        class Label {
          int perBook(int width) {
            return width / books;
          }
        }
      }
      """;

  private static Workspace workspace;
  private static Report report;

  @BeforeAll
  static void verify(@TempDir Path scratch) {
    workspace =
        new Workspace(scratch)
            .add("Divider.java", PLAIN)
            .add("Bill.java", CALLER)
            .add("Pager.java", HOST)
            .add("Zoom.java", HOST_WITH_PARTS)
            .add("Form.java", HOST_WITHOUT_INVARIANTS)
            .add("Bus.java", LAMBDA)
            .add("Shelf.java", BYSTANDER)
            .compile();
    report = workspace.verify(options -> options.scope(Options.Scope.SPECIFIED));
  }

  @Test
  void aCallThroughAPlainInterfaceMeetsWhatItsImplementationsDemand() throws IOException {
    assertVerdicts("Bill.java", 6);
  }

  @Test
  void aNestedClassThatWritesItsHostKeepsTheInvariants() throws IOException {
    assertVerdicts("Pager.java", 4);
  }

  @Test
  void aNestedClassThatCallsAHelperOrWritesAPartKeepsTheInvariants() throws IOException {
    assertVerdicts("Zoom.java", 5);
  }

  @Test
  void aNestedClassStoresNoNullInItsHost() throws IOException {
    assertVerdicts("Form.java", 3);
  }

  @Test
  void aCallThroughAPlainInterfacePassesNoNullToALambda() throws IOException {
    assertVerdicts("Bus.java", 3);
  }

  @Test
  void aNestedClassThatOnlyReadsStaysOutOfScope() {
    assertThat(report.methods())
        .map(MethodResult::className)
        .contains("Shelf", "Pager$Menu")
        .doesNotContain("Shelf$Label");
  }

  private static void assertVerdicts(String file, int declarations) throws IOException {
    assertThat(Declaration.in(workspace.sources().resolve(file)))
        .hasSize(declarations)
        .allSatisfy(each -> assertThat(each.complaint(report)).isEmpty());
  }
}
