package dev.bml.attributes.print;

import static dev.bml.attributes.Expr.BinaryOperator.ADD;
import static dev.bml.attributes.Expr.BinaryOperator.BIT_AND;
import static dev.bml.attributes.Expr.BinaryOperator.EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.FOLLOWS;
import static dev.bml.attributes.Expr.BinaryOperator.IMPLIES;
import static dev.bml.attributes.Expr.BinaryOperator.MULTIPLY;
import static dev.bml.attributes.Expr.BinaryOperator.OR;
import static dev.bml.attributes.Expr.BinaryOperator.SUBTRACT;
import static dev.bml.attributes.Samples.A;
import static dev.bml.attributes.Samples.COUNT;
import static dev.bml.attributes.Samples.I;
import static dev.bml.attributes.Samples.SPAN;
import static dev.bml.attributes.Samples.THIS;
import static dev.bml.attributes.Samples.compare;
import static dev.bml.attributes.Samples.number;
import static dev.bml.attributes.Samples.plain;
import static dev.bml.attributes.Samples.read;
import static dev.bml.attributes.Samples.specified;
import static dev.bml.attributes.Type.Primitive.BYTE;
import static dev.bml.attributes.Type.Primitive.CHAR;
import static dev.bml.attributes.Type.Primitive.DOUBLE;
import static dev.bml.attributes.Type.Primitive.FLOAT;
import static dev.bml.attributes.Type.Primitive.INT;
import static dev.bml.attributes.print.BmlPrinter.print;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class BmlPrinterTest {
  @Test
  void parenthesesFollowPrecedenceAndGrouping() {
    assertThat(print(compare(SUBTRACT, compare(SUBTRACT, I, I), compare(MULTIPLY, I, I))))
        .isEqualTo("i - i - i * i");
    assertThat(print(compare(SUBTRACT, I, compare(SUBTRACT, I, I)))).isEqualTo("i - (i - i)");
    assertThat(print(compare(IMPLIES, I, compare(IMPLIES, I, I)))).isEqualTo("i ==> i ==> i");
    assertThat(print(compare(IMPLIES, compare(IMPLIES, I, I), I))).isEqualTo("(i ==> i) ==> i");
    assertThat(print(compare(IMPLIES, I, compare(FOLLOWS, I, I)))).isEqualTo("i ==> (i <== i)");
    assertThat(print(compare(IMPLIES, I, compare(OR, I, I)))).isEqualTo("i ==> i || i");
    assertThat(print(compare(EQUAL, compare(BIT_AND, I, I), I))).isEqualTo("(i & i) == i");
    assertThat(print(new Expr.Unary(Expr.UnaryOperator.NEGATE, number(-1), INT)))
        .isEqualTo("-(-1)");
  }

  @Test
  void onlyWrittenCastsShow() {
    Expr sum = compare(ADD, I, I);
    assertThat(print(new Expr.Cast(Expr.CastKind.EXPLICIT, sum, BYTE))).isEqualTo("(byte) (i + i)");
    assertThat(print(compare(MULTIPLY, new Expr.Cast(Expr.CastKind.IMPLICIT, sum, DOUBLE), I)))
        .isEqualTo("(i + i) * i");
  }

  @Test
  void literalsAreJava() {
    assertThat(print(new Expr.StringLiteral("a\"\n\033"))).isEqualTo("\"a\\\"\\n\\u001b\"");
    assertThat(print(new Expr.IntegerLiteral(BigInteger.valueOf(39), CHAR))).isEqualTo("'\\''");
    assertThat(print(new Expr.FloatLiteral(0.1f, FLOAT))).isEqualTo("0.1f");
    assertThat(print(new Expr.FloatLiteral(Double.NaN, DOUBLE))).isEqualTo("Double.NaN");
  }

  @Test
  void frames() {
    assertThat(print(new Frame(List.of(), SPAN))).isEqualTo("\\nothing");
    List<Location> locations =
        List.of(
            new Location.Field(THIS, COUNT),
            new Location.AllFields(THIS),
            new Location.AllStatics("p/A$B"),
            new Location.Elements(A, null, null),
            new Location.Elements(A, I, I),
            new Location.Elements(A, number(1), I),
            new Location.Elements(A, I, null));
    assertThat(print(new Frame(locations, SPAN)))
        .isEqualTo("count, this.*, A.B.*, a[*], a[i], a[1 .. i], a[i .. *]");
  }

  @Test
  void aFieldThatAVariableHidesKeepsItsReceiver() {
    Expr parameter = new Expr.Parameter(0, "count", INT);
    assertThat(print(compare(EQUAL, new Expr.Field(THIS, COUNT), parameter)))
        .isEqualTo("this.count == count");
  }

  @Test
  void aDumpWithoutCodeShowsPointsByInstruction() {
    assertThat(Dump.of(read(specified()), false))
        .contains("point 0 before instruction 4, from 3, the jump at 15:")
        .doesNotContain("iload", "pick");
    assertThat(Dump.of(read(plain("Sample")), false))
        .isEqualTo("class p.Sample  // no specification\n");
  }
}
