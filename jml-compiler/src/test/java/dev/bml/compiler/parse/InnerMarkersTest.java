package dev.bml.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.compiler.diag.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Comments inside a JML comment. */
class InnerMarkersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "//@ ensures a; //@ ensures b;",
        "//@ ensures a;//@ensures b;",
        "//@ ensures a; //+ESC@ ensures b;",
        "//@ ensures a; //-RAC@ ensures b; // a remark",
        "//@ ensures a; /*@ ensures b; @*/",
        "//@ ensures a; /*@ ensures // a remark */ b;",
        "//@ ensures a; /*@ ensures b;",
        "//@ ensures a; /*-ESC@ ensures c; @*/ ensures b;",
        "//@ ensures //@ a; //@ //@ ensures b;",
        "/*@ ensures a; //@ ensures b; */",
        "/*@ ensures a;\n //@ ensures\n @ b; @*/",
        "/*@ ensures a; /*@ ensures b; @*/"
      })
  void aMarkerGoesOnWithJml(String comment) {
    Read.strictly(comment).is("ensures a ; ensures b ;");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// a plain remark: ensures false;",
        "// ensures false;",
        "/* ensures false; */",
        "//@Override",
        "//@formatter:off",
        "// @see Object",
        "// ask me@example.org",
        "//+RAC@ ensures false;",
        "//-ESC@ ensures false;",
        "//+BML-OPENJML@ ensures false;"
      })
  void aRemarkStaysARemark(String remark) {
    Read.strictly("//@ ensures a; " + remark).is("ensures a ;");
    Read.spaced("// @ ensures a; " + remark).is("ensures a ;");
  }

  @Test
  void aMarkerInAStringIsText() {
    Read.strictly("//@ ensures s == \"//@ b\";").is("ensures s == \"//@ b\" ;");
  }

  @Test
  void aSpacedMarkerFollowsTheOption() {
    String comment = "//@ ensures a; // @ ensures b;";

    Read.strictly(comment).is("ensures a ;", Message.DISABLED_COMMENT);
    Read.spaced(comment).is("ensures a ; ensures b ;");
  }

  @Test
  void proseBehindAMarkerIsNoError() {
    Read.strictly("//@ ensures a; //@ checked by hand").is("ensures a ;", Message.MARKED_REMARK);
  }

  @Test
  void aStarThatOpensTheRestOfAClauseMultiplies() {
    Read.strictly("//@ ensures r == a\n//@ * -b;").is("ensures r == a * - b ;");
  }

  @Test
  void manyMarkersNeedNoStack() {
    assertThat(Read.strictly("//@ pure ".repeat(3000)).jml().split(" ", -1)).hasSize(3000);
  }
}
