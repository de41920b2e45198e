package dev.bml.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** However a file was saved, it gives the BML of the clean one. */
class SavedFilesTest {
  private static final String CLEAN =
      """
      package p;
      class First {
        //@ requires größe > 0 && s != "ä";
        /*@ ensures \\result
          @   == größe; @*/
        static int m(int größe, String s) {
          String decoys = '"' + "//@ assert false;\\\\" + \"""
              /*@ assert false; @*/ \\\"""
              \""";
          //@ assert größe > 0;
          return größe;
        }
      }
      class Second {
        //@ invariant true;
      }
      """;

  private Workspace workspace;
  private String expected;

  @BeforeEach
  void compileTheCleanFile(@TempDir Path folder) throws IOException {
    workspace =
        Workspace.in(folder)
            .write("p/First.java", CLEAN)
            .write("module-info.java", "module m {}")
            .javac();
    assertThat(workspace.compile()).isEmpty();
    expected = dump();
    assertThat(expected)
        .contains("größe > 0", "\\result == größe", "invariant")
        .doesNotContain("false");
  }

  @TestFactory
  Stream<DynamicTest> variantsGiveTheSameBml() {
    String escaped = CLEAN.replace("ö", "\\u00f6").replace("//@ req", "\\u002f\\uu002f\\u0040 req");
    return Stream.of(
        variant("CRLF", CLEAN.replace("\n", "\r\n").getBytes(UTF_8), UTF_8),
        variant("CR", CLEAN.replace("\n", "\r").getBytes(UTF_8), UTF_8),
        variant("tabs", CLEAN.replace("  ", "\t").getBytes(UTF_8), UTF_8),
        variant("no last line end", CLEAN.strip().getBytes(UTF_8), UTF_8),
        variant("byte-order mark", ("\uFEFF" + CLEAN).getBytes(UTF_8), ISO_8859_1),
        variant("UTF-16", CLEAN.getBytes(UTF_16), UTF_8),
        variant("Latin-1", CLEAN.getBytes(ISO_8859_1), ISO_8859_1),
        variant("unicode escapes", escaped.getBytes(UTF_8), UTF_8));
  }

  private DynamicTest variant(String name, byte[] bytes, Charset encoding) {
    return dynamicTest(
        name,
        () -> {
          save(bytes);
          assertThat(
                  JmlCompiler.compile(workspace.options().encoding(encoding).build()).diagnostics())
              .isEmpty();
          assertThat(dump()).isEqualTo(expected);
        });
  }

  @Test
  void spacedCommentsAreCountedAndCanBeAccepted() throws IOException {
    save(
        CLEAN
            .replace("  //@", "  // @")
            .replace("/*@ ens", "/* @ ens")
            .replace("@   ==", "* @ ==")
            .getBytes(UTF_8));

    CompilerResult ignored = JmlCompiler.compile(workspace.options().build());
    assertThat(ignored.disabledComments()).isEqualTo(4);
    assertThat(ignored.specifiedClasses()).isZero();
    assertThat(workspace.read("p/First").hasBml()).isFalse();

    CompilerResult accepted =
        JmlCompiler.compile(workspace.options().acceptSpacedComments(true).build());
    assertThat(accepted).isEqualTo(new CompilerResult(List.of(), 2, 0));
    assertThat(dump()).isEqualTo(expected);
  }

  @Test
  void theWrongEncodingIsNamed() throws IOException {
    save(CLEAN.getBytes(ISO_8859_1));

    assertThat(workspace.compile())
        .containsExactly(
            "First.java:3:18: error: these bytes are not text in the source encoding; name the file's encoding");
  }

  private void save(byte[] bytes) throws IOException {
    workspace.write("p/First.java", bytes);
    Files.setLastModifiedTime(workspace.sources().resolve("p/First.java"), FileTime.fromMillis(0));
  }

  private String dump() throws IOException {
    return Dump.of(workspace.specification("p/First"))
        + Dump.of(workspace.specification("p/Second"));
  }
}
