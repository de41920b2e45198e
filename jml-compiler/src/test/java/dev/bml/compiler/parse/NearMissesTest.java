package dev.bml.compiler.parse;

import static org.assertj.core.api.Assertions.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Comments that nearly open as JML get a warning, and ordinary ones get none. */
class NearMissesTest {
  private static final String IGNORED = "this reads as JML but is ignored, because ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//\u00a0@ ensures \\result == 2;",
        "/*\u00a0@ ensures \\result == 2; @*/",
        "//\u3000@ ensures \\result == 2;",
        "//\u200b@ ensures x > 0;",
        "//\uff20 ensures \\result == 2;",
        "///@ ensures \\result == 2;",
        "/// @ requires x > 0",
        "///@requires x > 0;",
        "///@ ensures \\forall int i; p(i);",
        "//!@ assert x > 0;",
        "//*@ ghost int x;",
        "//+esc@ ensures x > 0;",
        "//+ESC @ ensures x > 0;",
        "//ESC@ ensures x > 0;",
        "/**@ ensures \\result == 2; @*/",
        "/** @ ensures \\result == 2; @*/",
        "/**@ pure @*/",
        "/**@pure@*/",
        "/**@ public normal_behavior\n @ requires x > 0; @*/",
        "/** Adds.\n * @param x a number\n * @ requires x > 0 &&\n * x < 9;\n */",
        "/** <jml> requires x > 0; </jml> */",
        "/* requires x > 0; @*/",
        "//@Ensures\t\\result == 2;",
        "//@Ensures(x > 0);",
        "//@Public invariant x > 0;",
        "/*@author me\n    @ ensures \\result == 2; @*/",
        "/* A remark.\n  @ ensures x > 0;\n  @*/",
        "//@Override //@ ensures x > 0;",
        "//+RAC@ ensures a; //@ ensures b;",
        "//@ // a remark //@ ensures b;"
      })
  void aNearMissGetsOneWarning(String comment) {
    for (Read read : new Read[] {Read.strictly(comment), Read.spaced(comment)}) {
      assertThat(read.jml()).isEmpty();
      assertThat(read.warnings()).singleElement(as(STRING)).startsWith(IGNORED);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// @Override",
        "//@Test",
        "//@Test(expected = IOException.class)",
        "//@SuppressWarnings(\"x\")",
        "//@Requires(\"x > 0\")",
        "//@Pure",
        "//@Nullable String name;",
        "//@Nullable private String name;",
        "//@Model Account account;",
        "/** @param x the count; never negative */",
        "/** @deprecated use {@link #set(int)}; */",
        "/** {@code assert x > 0;} */",
        "/// @param x a number",
        "/**\n * @requires x != null\n * @modifies this\n * @ensures the list is sorted; x stays\n */",
        "/*\n * @test\n * @requires os.family == \"linux\"\n */",
        "/** <pre>\n * //@ requires x > 0;\n * </pre> */",
        "// //@ requires x > 0;",
        "////@ requires x > 0;",
        "// /*@ pure @*/ int f() {}",
        "// int x; //@ in size;",
        "//-@ requires x > 0;",
        "/*+RAC@ requires a;\n  @ ensures b; @*/",
        "// requires x > 0;",
        "/**/ /***/ /*@*/ //@"
      })
  void anOrdinaryCommentGetsNone(String comment) {
    Read.strictly(comment).is("");
    Read.spaced(comment).is("");
  }

  @Test
  void theWarningShowsTheOpeningAndTheFix() {
    assertThat(
            Read.strictly("//\u00a0@ pure\n/**@ pure */\n//+esc@ pure\n//@Ensures\tx;").warnings())
        .containsExactly(
            IGNORED + "it opens with //<U+00A0>@; open it with //@",
            IGNORED + "it opens with /**@; open it with /*@",
            IGNORED + "it opens with //+esc@; open it with //+ESC@",
            IGNORED + "its keyword has a capital; write the keyword in lower case");
  }
}
