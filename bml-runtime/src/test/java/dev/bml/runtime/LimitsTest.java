package dev.bml.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.runtime.instrument.Listing;
import dev.bml.runtime.instrument.Settings;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.record.Journal;
import dev.bml.runtime.record.NotExecuted;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;

/** What gets no check is listed, and spoils nothing else. */
class LimitsTest {
  private static final String COUNTER =
      """
      public class A {
        //@ static ghost int calls;
        //@ requires calls < 5; ensures \\result == 0;
        static int f(int n) {
          //@ set calls = 9;
          //@ assert n < 0;
          %s
          return n;
        }
        static void once() { f(1); }
        static void twice() { f(0); f(0); }
      }
      """;

  @TempDir Path scratch;

  @BeforeEach
  @AfterEach
  void forget() {
    Journal.get().withdrawAll();
    Journal.get().takeNotExecuted();
  }

  @Test
  void eachClauseIsCheckedOrListedWithItsReason() throws IOException {
    Listing listing =
        Compiled.of(
                scratch,
                "A.java",
                """
            public class A {
              int n;
              //@ model int m; represents m \\such_that m > n;
              //@ ensures \\result > 0; model int guess();
              //@ requires k >= 0 && (\\forall A a;; a.n >= 0);
              //@ assignable n; measured_by k;
              //@ ensures \\fresh(\\result) && (\\real) k / 2 >= 0;
              A f(int k) { return new A(); }
              interface Gauge { /*@ requires k > 0; @*/ int read(int k); }
              Gauge gauge = Math::abs;
            }
            """)
            .listing();

    assertThat(listing.checked()).extracting(ClauseKey::text).containsExactly("requires k >= 0");
    assertThat(listing.notExecuted())
        .extracting(NotExecuted::reason)
        .containsExactlyInAnyOrder(
            "\\such_that gives m no value",
            "the model method A.guess has no body",
            "a model method's contract is only proved",
            "the quantifier gives a no bounds and no collection",
            "frames are only proved",
            "the measure of a recursion is only proved",
            "\\fresh",
            "\\real",
            "a method reference in new A runs no code that could check it");
  }

  @Test
  void onlyPreconditionsStillKeepTheGhostState() throws Exception {
    ClassLoader loader =
        Compiled.of(scratch, "A.java", COUNTER.formatted(""))
            .load(new Settings(true, false, false, false));

    assertThat(Compiled.thrownBy(loader, "A", "once")).isNull();
    assertThat(Compiled.thrownBy(loader, "A", "once")).hasMessageContaining("requires A.calls < 5");
  }

  @Test
  void aMethodThatWouldGrowTooLargeKeepsItsContract() throws Exception {
    Compiled compiled =
        Compiled.of(scratch, "A.java", COUNTER.formatted("n = n + 0;\n".repeat(9_000)));

    assertThat(compiled.listing().notExecuted())
        .extracting(NotExecuted::reason)
        .containsOnly("the method is too large for more checks")
        .hasSize(2);
    assertKeepsOnlyItsContract(compiled.load(Settings.DEFAULT));
  }

  @Test
  void soDoesOneThatAnUnknownAgentHasChanged() throws Exception {
    assertKeepsOnlyItsContract(
        Compiled.of(scratch, "A.java", COUNTER.formatted(""))
            .load(
                Settings.DEFAULT,
                bytes -> {
                  ClassNode node = new ClassNode();
                  new ClassReader(bytes).accept(node, 0);
                  node.methods.forEach(
                      method -> method.instructions.insert(new InsnNode(Opcodes.NOP)));
                  ClassWriter writer = new ClassWriter(0);
                  node.accept(writer);
                  return writer.toByteArray();
                }));
  }

  private static void assertKeepsOnlyItsContract(ClassLoader loader) throws Exception {
    assertThat(Compiled.thrownBy(loader, "A", "twice")).isNull();
    assertThat(Journal.get().takeNotExecuted())
        .extracting(each -> each.clause().text())
        .containsExactly("requires A.calls < 5");
    assertThat(Compiled.thrownBy(loader, "A", "once")).hasMessageContaining("[postcondition]");
  }

  @Test
  void aThreadInsideACheckDoesNotSwitchOffThoseOfAnother() throws Exception {
    ClassLoader loader =
        Compiled.of(
                scratch,
                "A.java",
                """
            import java.util.concurrent.*;
            public class A {
              static /*@ pure @*/ boolean otherThreadFails() {
                return CompletableFuture.runAsync(() -> positive(0), task -> new Thread(task).start())
                    .handle((unused, thrown) -> thrown != null).join();
              }
              //@ requires Integer.valueOf(n).compareTo(0) > 0;
              static void positive(int n) {}
              //@ requires otherThreadFails();
              static void run() {}
            }
            """)
            .load(Settings.DEFAULT);

    assertThat(Compiled.thrownBy(loader, "A", "run")).isNull();
    assertThat(Journal.get().withdrawAll()).singleElement().asString().contains("A.positive");
  }
}
