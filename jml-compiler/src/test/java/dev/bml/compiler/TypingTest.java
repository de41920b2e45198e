package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.print.BmlPrinter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What Java's rules make of expressions, down to the conversions that a dump does not show. */
class TypingTest {
  /** Each row is the type of an old variable, its value, and the tree that the value must give. */
  private static final String ROWS =
      """
      \\bigint # i + l # +:N(i l)
      int # i * 2 # FITS:I(*:N(i 2))
      int # \\java_math(i * 2) # *:I(i 2)
      int # \\safe_math(-i) # FITS:I(NEGATE:N(i))
      double # i + f # IMPLICIT:D(+:F(IMPLICIT:F(i) f))
      double # (i + l) / 2.0 # /:D(IMPLICIT:D(+:N(i l)) 2.0)
      \\real # (\\real) i / 2 # /:R(EXPLICIT:R(i) IMPLICIT:R(2))
      long # c << l # <<:I(c l)
      long # (l + 1) >>> 1 & ~i # &:J(>>>:J(+:N(l 1) 1) COMPLEMENT:I(i))
      int # 0xFFFFFFFF + -2147483648 + 0b11 + 017 # FITS:I(+:N(+:N(+:N(-1 -2147483648) 3) 15))
      \\bigint # 99999999999999999999 # 99999999999999999999
      byte # 1 # 1
      char # b ? c : 0 # Conditional:C(b c '\\u0000')
      int # b ? boxed : 0 # Conditional:I(b Integer.intValue()I(boxed) 0)
      Object # b ? null : i # Conditional:Integer(b null Integer.valueOf(I)Integer(i))
      int # a[i + 1] # Element:I(a +:N(i 1))
      int # Math.abs(i - 1) # Math.abs(I)I(FITS:I(-:N(i 1)))
      long # Math.abs(l - 1) # Math.abs(J)J(FITS:J(-:N(l 1)))
      long # Math.abs((\\bigint) i) # Math.abs(J)J(FITS:J(EXPLICIT:N(i)))
      double # Math.max(i, f) # IMPLICIT:D(Math.max(FF)F(IMPLICIT:F(i) f))
      int # Integer.MAX_VALUE # NamedConstant:I(2147483647)
      int # words.get(0).length() # String.length()I(IMPLICIT:String(List.get(I)Object(words 0)))
      Object # words.get(0) # List.get(I)Object(words 0)
      int # wild.get(0) # Integer.intValue()I(IMPLICIT:Integer(List.get(I)Object(wild 0)))
      boolean # wild.contains(i) # List.contains(Object)Z(wild Integer.valueOf(I)Integer(i))
      int # java.util.Objects.requireNonNull(a).length # Length:I(IMPLICIT:[I(Objects.requireNonNull(Object)Object(a)))
      int # t.compareTo(t) # Comparable.compareTo(Object)I(IMPLICIT:Comparable(t) t)
      String # String.format("", i) # String.format(String[Object)String("" ArrayLiteral:[Object(Integer.valueOf(I)Integer(i)))
      String # "" + c + (i + 1) # Concat:String("" c +:N(i 1))
      int[] # a.clone() # Arrays.copyOf([II)[I(a Length:I(a))
      String # Objects.requireNonNull(null) # IMPLICIT:String(Objects.requireNonNull(Object)Object(null))
      int # super.hashCode() # super Object.hashCode()I(this)
      Object # new Inner() # New:Rows$Inner(this)
      Object # new int[][] {{i}, null} # ArrayLiteral:[[I(ArrayLiteral:[I(i) null)
      boolean # boxed == i # ==:Z(Integer.intValue()I(boxed) i)
      boolean # boxed == o # ==:Z(boxed o)
      int # (int) o # Integer.intValue()I(EXPLICIT:Integer(o))
      int # (i) - 1 # FITS:I(-:N(i 1))
      boolean # 0 <= i < l <= 9 # &&:Z(&&:Z(<=:Z(0 i) <:Z(i l)) <=:Z(l 9))
      boolean # i < l == b # ==:Z(<:Z(i l) b)
      boolean # b ==> b ==> b <==> b || b # <==>:Z(==>:Z(b ==>:Z(b b)) ||:Z(b b))
      boolean # o instanceof String s && s.isEmpty() # &&:Z(InstanceOf:Z(o) Let:Z(EXPLICIT:String(o) String.isEmpty()Z(s)))
      boolean # o.getClass() <: String.class # <::Z(TypeOf:Y(o) \\type(String))
      boolean # \\elemtype(\\typeof(a)) == \\type(int) # ==:Z(ElementType:Y(TypeOf:Y(a)) \\type(int))
      int # (\\sum int k; 0 <= k; a[k]) # FITS:I(Quantified:N(<=:Z(0 k) Element:I(a k)))
      int # (\\max int k; ; a[k]) # Quantified:I(true Element:I(a k))
      int # switch (i) { case 1, 2 -> 5; default -> { yield 6; } } # Conditional:I(||:Z(==:Z(i 1) ==:Z(i 2)) 5 6)
      """;

  @TestFactory
  Stream<DynamicTest> eachExpressionGivesItsTree(@TempDir Path folder) throws IOException {
    List<String[]> rows = ROWS.lines().map(line -> line.split(" # ", -1)).toList();
    StringBuilder source = new StringBuilder("import java.util.*;\nclass Rows {\nclass Inner {}\n");
    rows.forEach(row -> source.append("//@ also old %s value = %s;\n".formatted(row[0], row[1])));
    source.append(
        """
        <T extends Number & Comparable<T>> void m(int i, long l, float f, char c, boolean b, int[] a,
            Integer boxed, Object o, T t, List<String> words, List<? extends Integer> wild) {}
        }
        """);
    Workspace workspace = Workspace.in(folder).write("Rows.java", source.toString()).javac();
    assertThat(workspace.compile()).isEmpty();
    List<SpecCase> cases =
        workspace.specification("Rows").methods().values().iterator().next().cases();

    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                dynamicTest(
                    rows.get(i)[1],
                    () ->
                        assertThat(tree(cases.get(i).premises().get(0).clause().expr()))
                            .isEqualTo(rows.get(i)[2])));
  }

  private static String tree(Expr expr) {
    List<Expr> children = Exprs.children(expr);
    String operands =
        children.stream().map(TypingTest::tree).collect(Collectors.joining(" ", "(", ")"));
    if (expr instanceof Expr.Call call) {
      Signature signature = call.method().signature();
      String owner = simple("L" + call.method().owner() + ";");
      return (call.special() ? "super " : "")
          + owner
          + "."
          + signature.name()
          + simple(signature.descriptor())
          + operands;
    }
    String head = expr.getClass().getSimpleName();
    if (expr instanceof Expr.Binary binary) {
      head = binary.operator().symbol();
    } else if (expr instanceof Expr.Unary unary) {
      head = unary.operator().name();
    } else if (expr instanceof Expr.Cast cast) {
      head = cast.kind().name();
    }
    return children.isEmpty()
        ? BmlPrinter.print(expr)
        : head + ":" + simple(expr.type().descriptor()) + operands;
  }

  private static String simple(String descriptor) {
    return descriptor.replaceAll("L(?:\\w+/)*([\\w$]+);", "$1");
  }
}
