package dev.bml.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.bml.attributes.Edge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the random programs do not show: refusals, dead places, and where variables are. */
class LinkerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void tellsDeadPlacesFromDoubtfulOnes(Compiler compiler) throws IOException {
    Linked linked =
        link(
            compiler,
            17,
            """
            import static java.lang.Integer.SIZE;
            class A {
              interface Flags { boolean DEBUG = SIZE < 8; }
              int m(int x) {
                if (Flags.DEBUG) { /*@P1*/ Runnable r = () -> { /*@P2*/ }; }
                try { } catch (RuntimeException e) { /*@P3*/ x--; }
                try { x++; } finally { /*@P4*/ }
                if (x > 0) x++; /*@P5*/ else /*@P6*/ x--;
                switch (x) { /*@P7*/ case 1: break; /*@P8*/ default: x = 1 /*@P9*/ + x; }
                return x; /*@P10*/
              }
            }
            """);

    assertThat(linked.links.dead())
        .map(r -> linked.comment(r).id())
        .containsExactly(1, 2, 3, 8, 10);
    assertThat(linked.links.refused())
        .map(r -> linked.comment(r.request()).id() + " " + r.message())
        .containsExactly(
            "4 the compiler left out this finally block, since it has no statement; add one: ';' will do",
            "5 a clause cannot stand before 'else'; move it into the braces of a branch",
            "7 this clause belongs to no case; move it into one",
            "9 no statement can stand here; move the clause between two statements of a block");
    assertThat(linked.sites(6)).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void saysWhereEachVariableIs(Compiler compiler) throws IOException {
    Linked linked =
        link(
            compiler,
            17,
            """
            class A {
              static void m(long wide, int[] all, java.util.List<String> names, Object o) {
                int late;
                if (wide > 0) { late = 1; }
                if (!(o instanceof String text)) { return; }
                /*@H1*/ for (int each : all) { wide += each; }
                Runnable r = () -> { /*@P2*/ names.clear(); };
              }
            }
            """);

    Map<String, Local> atHead = locals(linked.sites(1).get(0));
    assertThat(atHead).containsOnlyKeys("wide", "all", "names", "o", "late", "text", "each");
    assertThat(atHead.get("all").storage()).isEqualTo(new Local.Slot(2));
    assertThat(atHead.get("names").signature()).isEqualTo("Ljava/util/List<Ljava/lang/String;>;");
    assertThat(atHead.get("text").storage()).isInstanceOf(Local.Slot.class);
    assertThat(atHead.get("each").storage()).isInstanceOf(Local.NextElement.class);
    assertThat(atHead.get("late").storage())
        .isEqualTo(
            new Local.Unavailable("'late' may not have been assigned here; give it a value first"));
    Map<String, Local> inLambda = locals(linked.sites(2).get(0));
    assertThat(inLambda.get("names").storage()).isEqualTo(new Local.Slot(0));
    assertThat(inLambda.get("names").signature()).isEqualTo(atHead.get("names").signature());
    assertThat(inLambda.get("all").storage()).asString().contains("not captured");
  }

  @Test
  void guardsAPlaceWhoseTestEcjLeftOut() throws IOException {
    String source =
        "class A { void m(int x) { if (x < 0) { /*@P1*/ } else { /*@P2*/ } if (x++ < 0) { /*@P3*/ } } }";

    Linked linked = link(Compiler.ECJ, 17, source);

    assertThat(linked.links.sites())
        .map(site -> site.guard().orElseThrow())
        .map(guard -> guard.condition() + " is " + guard.value())
        .containsExactly("(x < 0) is true", "(x < 0) is false");
    assertThat(linked.links.refused())
        .map(Links.Refusal::message)
        .containsExactly(Guard.BRANCH_LEFT_OUT);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void seesThroughTheAccessorsOfJava8(Compiler compiler) throws IOException {
    Linked linked =
        link(
            compiler,
            8,
            """
            class A {
              private int n; private String s; private Integer box;
              private int f() { return n; }
              class B {
                void m() { n = n + 1; /*@P1*/ n++; /*@P2*/ s += n; /*@P3*/ box++; /*@P4*/ f(); /*@P5*/ }
              }
            }
            """);

    assertThat(linked.links.refused()).isEmpty();
    for (Site site : linked.links.sites()) {
      // Each statement ends with the accessor's call, or the pop of its result.
      int last = ((Edge.Next) site.edges().get(0)).instruction();
      Code code = new Code(site.method());
      assertThat(code.isPop(last) || code.member(last).startsWith("access$")).isTrue();
    }
    assertThat(linked.links.sites()).map(Site::edges).hasSize(5).doesNotHaveDuplicates();
  }

  @Test
  void refusesCodeOfAnotherSource() throws IOException {
    link(Compiler.JAVAC, 17, "class A { int m(int x) { x++; return x; } }");
    Path edited =
        Files.writeString(
            folder.resolve("A.java"), "class A { int m(int x) { x++; /*@P1*/ x++; return x; } }");

    Links links = new Linked(edited, folder).links;

    assertThat(links.sites()).isEmpty();
    assertThat(links.refused())
        .singleElement()
        .asString()
        .contains("the code of m in A.class does not match");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void findsEachMethodAndClass(Compiler compiler) throws IOException {
    // Each method returns or prints its own number, which tells whether the right one was found.
    Linked linked =
        link(
            compiler,
            17,
            """
            import java.sql.Date;
            import java.util.function.IntSupplier;
            class A<T extends Number> implements Comparable<A<T>> {
              static void p(Object... o) {}
              int f(T t) { return 11; }
              <U extends T, V> int f(U[] u, V v) { return 12; }
              int f(java.util.Date d) { return 13; }
              int f(Date d) { return 14; }
              int f(int[]... all) { return 15; }
              public int compareTo(A<T> other) { return 16; }
              enum E { X(1) { int g() { return 17; } }, Y(2) { int g() { return 18; } };
                E(int i) { p(19); } int g() { return 20; } }
              record R(int a, String b) { R { p(21); } R(String b) { this(1, b); p(22); } }
              class Inner { Inner(A<?> a) { p(23); } Inner() { p(24); } }
              void g(int kept) {
                class L { L(int i) { p(25, kept); } }
                p(new L(1), (IntSupplier) () -> new IntSupplier() { public int getAsInt() { return 26; } }.getAsInt(),
                  new IntSupplier() { public int getAsInt() { return 27; } }, new IntSupplier() { public int getAsInt() { return 28; } });
              }
              static void h() { class L { L(int i) { p(29); } } p(new L(1)); }
            }
            """);

    Map<Integer, Integer> firstParameters = new TreeMap<>();
    for (ClassTree type : linked.members.source().classes()) {
      for (Tree member : type.getMembers()) {
        Matcher number = Pattern.compile("(?:return |p\\()(\\d\\d)").matcher(member.toString());
        if (member instanceof MethodTree tree
            && !member.toString().contains("class L")
            && number.find()) {
          Members.Method method = linked.members.methodOf(tree);
          Code code = new Code(method.node());
          int expected = Integer.parseInt(number.group(1));
          assertThat(IntStream.range(0, code.size()).mapToObj(code::pushedInt)).contains(expected);
          firstParameters.put(expected, method.firstParameter());
        }
      }
    }
    assertThat(firstParameters).hasSize(19);
    firstParameters.values().removeIf(first -> first == 0);
    assertThat(firstParameters).isEqualTo(Map.of(19, 2, 23, 1, 24, 1, 25, 1));
  }

  private static Map<String, Local> locals(Site site) {
    return site.locals().stream().collect(Collectors.toMap(Local::name, local -> local));
  }

  private Linked link(Compiler compiler, int release, String text) throws IOException {
    Path source = Files.writeString(folder.resolve("A.java"), text);
    assertThat(compiler.compile(List.of(source), folder, release)).isEmpty();
    return new Linked(source, folder);
  }
}
