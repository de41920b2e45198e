package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.report.Baseline;
import dev.bml.verifier.report.Gate;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import dev.bml.verifier.result.Report;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an accepted problem leaves behind reaches callees and lambdas, and comes back from them. */
class UnmetCallsTest {
  private static final String CLASS =
      """
      import java.util.*;
      public class A {
        String name = "a";
        String other = "b";
        /*@ nullable @*/ String pending;
        int x;
        int y;
        int d = 1;
        //@ invariant d > 0;

        void boom() { if (name.length() > 0) throw new IllegalStateException(); }
        public String toString() { return name.trim(); }
        //@ normal_behavior assignable \\nothing; ensures name != null;
        private void touch() {}
        //@ requires pending != null; assignable name;
        void commit() { name = pending; }
        //@ requires \\nonnullelements(a) && a.length > 0; assignable name;
        void take(String[] a) { name = a[0]; }
        //@ requires k > 0; assignable x;
        void set(int k) { if (k > 0) x = k; else y = 0; }
        //@ requires k > 0; assignable x;
        private void relay(int k) { set(k); }
        //@ requires k > 0;
        /*@ pure @*/ int get(int k) { if (k <= 0) y = 0; return 1; }
        interface Port {
          //@ requires k > 0; assignable \\nothing;
          void send(int k);
        }
        static class N {
          String s;
          //@ requires k > 0;
          /*@ pure @*/ N(int k) { s = k > 0 ? "a" : null; }
          //@ ensures s == t;
          /*@ pure @*/ N(String t) { s = t; }
        }
        static /*@ pure @*/ N make(String t) { return new N(t); }
        static class P {
          final int v;
          //@ invariant v > 0;
          //@ requires k > 0;
          /*@ pure @*/ P(int k) { v = k; }
          //@ requires k > 0;
          static /*@ pure @*/ P of(int k) { return new P(k); }
          //@ normal_behavior ensures \\result >= 0;
          /*@ pure @*/ int inverse() { return 10 / v; }
        }

        void f(List<String> l, Port port) { %s }
      }
      """;

  @TempDir Path scratch;

  /** A body with a problem and a hole, what fills the hole harmlessly, a fault, and its kind. */
  @ParameterizedTest(name = "{0} with {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      other = null; HOLE other = "";                                   | Math.max(x, 1);    | boom();               | nullity
      name = null; HOLE name = "";                                     | String.valueOf(1); | String.valueOf(this); | nullity
      name = null; HOLE name = "";                                     | x = 1;             | touch();              | nullity
      l.forEach(s -> { d = 0; }); HOLE                                 | x = d;             | x = 1 / d;            | division-by-zero
      l.forEach(s -> { name = null; }); HOLE                           | x = 1;             | name.length();        | null-dereference
      y = 1; l.forEach(s -> { name = null; }); HOLE                    | x = 1 / y;         | d = 0;                | invariant
      Runnable r = () -> { name = null; }; r.run(); HOLE               | x = 1;             | name.length();        | null-dereference
      Runnable r = () -> { d = 0; }; r.run(); HOLE                     | x = d;             | x = 1 / d;            | division-by-zero
      l.forEach(s -> { HOLE name = null; });                           | x = 1;             | name.length();        | null-dereference
      name = null; l.forEach(s -> { x = 1; HOLE }); name = "";         | y = 1;             | name.length();        | null-dereference
      d = 0; l.forEach(s -> { x = 1; HOLE }); d = 1;                   | y = d;             | y = 1 / d;            | division-by-zero
      Runnable r = () -> { x = 1; HOLE }; name = null; r.run();        | y = 1;             | name.length();        | null-dereference
      name = null; l.stream().filter(s -> { HOLE return x > 0; }).count(); | int n = x;     | name.length();        | null-dereference
      pending = null; commit(); HOLE                                   | x = 1;             | name.length();        | null-dereference
      take(new String[1]); HOLE                                        | x = 1;             | name.length();        | null-dereference
      N n = new N(0); HOLE                                             | name.length();     | n.s.length();         | null-dereference
      N n = make(null); if (n != null) { HOLE }                        | name.length();     | n.s.length();         | null-dereference
      y = 1; set(0); HOLE                                              | x = 1 / d;         | x = 1 / y;            | division-by-zero
      y = 1; relay(0); HOLE                                            | x = 1 / d;         | x = 1 / y;            | division-by-zero
      y = 1; get(0); HOLE                                              | x = 1 / d;         | x = 1 / y;            | division-by-zero
      y = 1; port.send(0); HOLE                                        | x = y;             | x = 1 / y;            | division-by-zero
      P p = new P(0); HOLE                                             | x = p.v;           | p.inverse();          | invariant
      P p = P.of(0); if (p != null) { HOLE }                           | x = p.v;           | p.inverse();          | invariant
      """)
  void aBaselineHidesOnlyItsEntries(String body, String harmless, String fault, String kind) {
    Gate gate =
        new Gate(Baseline.of(verify("bare", body.replace("HOLE", ""))), false, 0, false, false);
    Report twin = verify("twin", body.replace("HOLE", harmless));
    Outcome faulty = gate.judge(verify("faulty", body.replace("HOLE", fault)), 0);

    assertThat(Gate.DEFAULT.judge(twin, 0).status()).isEqualTo(Outcome.Status.REFUSED);
    assertThat(gate.judge(twin, 0).refusals()).isEmpty();
    assertThat(faulty.status()).isEqualTo(Outcome.Status.REFUSED);
    assertThat(new TextReport(Sources.none(), false, false).render(faulty))
        .contains("[" + kind + "]");
  }

  private Report verify(String folder, String body) {
    return new Workspace(scratch.resolve(folder))
        .add("A.java", CLASS.formatted(body))
        .compile()
        .verify(options -> options.only(List.of("A#f")));
  }
}
