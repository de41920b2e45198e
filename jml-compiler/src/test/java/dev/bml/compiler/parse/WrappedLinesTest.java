package dev.bml.compiler.parse;

import static dev.bml.compiler.diag.Message.DISABLED_COMMENT;
import static dev.bml.compiler.diag.Message.LINE_NOT_READ;
import static dev.bml.compiler.diag.Message.LINE_READ;

import org.junit.jupiter.api.Test;

/** Which lines without an at-sign belong to the JML above them. */
class WrappedLinesTest {
  private static final String LONG = "a".repeat(70);

  @Test
  void anUnfinishedClauseGoesOn() {
    Read.spaced("// @ requires a\n// && b;\n// @ ensures c &&\n// d;\n// A remark follows.")
        .is("requires a && b ; ensures c && d ;");
    Read.spaced("// @ public model int\n// size;").is("public model int size ;");
    Read.spaced("// @ ensures x == model\n// + 1;").is("ensures x == model + 1 ;");
    Read.spaced("// @ ensures a; //@\n// ensures b;").is("ensures a ; ensures b ;");
    Read.spaced("// @ ensures s == \"a\n// b\n// c\";").is("ensures s == \"a b c\" ;");
  }

  @Test
  void withoutTheOptionTheWholeClauseGetsOneWarning() {
    Read.strictly("// @ requires a\n// && b;").is("", DISABLED_COMMENT);
  }

  @Test
  void aStarMarginIsNoMultiplication() {
    Read.spaced("/*\n * @ public normal_behavior\n *\n * @ ensures r <=\n * high;\n *\n * @\n */")
        .is("public normal_behavior ensures r <= high ;");
    Read.spaced("/*\n * @ ensures r == a\n * - b\n * * c;\n */").is("ensures r == a - b * c ;");
    Read.spaced("/* @ ensures r == a\n * - b; */").is("ensures r == a - b ;");
    Read.spaced("/* @ ensures r == a\n        * -b; */").is("ensures r == a * - b ;");
  }

  @Test
  void aWrappedRemarkStaysARemark() {
    Read.spaced("// @ requires a && // holds\n// always\n// @ b;").is("requires a && b ;");
    Read.spaced("/*\n * @ requires a; // holds\n * always\n * ensures b;\n */")
        .is("requires a ; ensures b ;");
  }

  @Test
  void theBodyOfAQuantifierWithoutParenthesesIsNotLost() {
    Read.spaced("// @ ensures \\forall int i; " + LONG + ";\n// p(i);")
        .is("ensures \\forall int i ; " + LONG + " ; p ( i ) ;");
    Read.spaced("// @ ensures \\forall int i; r;\n// @ p &&\n// @ q;")
        .is("ensures \\forall int i ; r ; p && q ;");
  }

  @Test
  void aClauseOnItsOwnLineIsReadOnlyIfTheLineAboveIsFull() {
    Read.spaced("// @ requires " + LONG + ";\n// ensures b;")
        .is("requires " + LONG + " ; ensures b ;", LINE_READ);
    Read.spaced("// @ requires a;\n// assume false;").is("requires a ;", LINE_NOT_READ);
    Read.spaced("// @ public\n// invariant a;").is("public invariant a ;", LINE_READ);
  }

  @Test
  void aLongerCommentShowsThatALineWasNotFull() {
    Read.spaced("// " + "word ".repeat(22) + "\n// @ requires " + LONG + ";\n// assume false;")
        .is("requires " + LONG + " ;", LINE_NOT_READ);
  }

  @Test
  void aLineInsideAnUnfinishedClauseIsNeverPassedOverInSilence() {
    Read.spaced("// @ ensures a\n// An ordinary remark.").is("ensures a", LINE_NOT_READ);
    Read.spaced("// @ ensures a\n// && b\n// @ && c;").is("ensures a && b && c ;", LINE_READ);
    Read.spaced("// @ ensures a\n// && b c;").is("ensures a && b c ;");
  }

  @Test
  void anEmptyLineEndsTheClause() {
    Read.spaced("// @ requires a;\n\n// ensures b;").is("requires a ;");
    Read.spaced("// @ requires a;\n//\n// ensures b;").is("requires a ;");
  }

  @Test
  void removingTheSpaceDoesNotHideTheRest() {
    Read.strictly("//@ requires a\n// && b;").is("requires a", LINE_NOT_READ);
    Read.strictly("//@ requires a\n// && b\n//@ && c;").is("requires a && c ;");
    Read.strictly("//@ requires a;\n// ensures b;").is("requires a ;");
  }
}
