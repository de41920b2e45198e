package dev.bml.verifier.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Span;
import dev.bml.verifier.result.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenFinderTest {
  /** The expected token stands between « and »; ¶ is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          x = a «+» b + c;                          § + § 0
          x = a + b «+» c;                          § + § 1
          x = a + (b «+» c);                        § + § 0
          x += a «+» b;                             § + § 0
          x «+=» a + b;                             § + § 1
          a[i«++»] = i + 1;                         § + § 0
          x = -1 «-» y;                             § - § 0
          x = a - «-»b;                             § - § 0
          return «-»x;                              § - § 0
          x = 1e-3 «-» y;                           § - § 0
          s = "a + b" + (n «+» 1); /* + */          § + § 0
          c = '/' «/» d; // a / b                   § / § 0
          x = a[b«[»i]];                            § [ § 0
          a[i] = a«[»j];                            § [ § 0
          a«[»i] += 1;                              § [ § 1
          int[][] m = new int[n][a«[»0]];           § [ § 0
          f(«f»(x));                                § f § 0
          a.next = b.«next»;                        § next § 0
          this.«size» = size;                       § size § 0
          for (i = 0; i < n; i++) sum «+=» i;       § + § 0
          x = a «*» b;                              § * § 2
          x = a * b¶ «+» c;                         § + § 0
          «x = y;» // none                          § + § 0
          «x = y;»¶ z = a + b;                      § + § 0
          """)
  void findsTheTokenOfTheNthInstruction(String marked, String token, int occurrence) {
    SourceFile file =
        new SourceFile(Path.of("A.java"), marked.replaceAll("[«»]", "").replace('¶', '\n'));
    Excerpt found =
        file.excerpt(file.locate(new Place("A.java", 1, 0, token, occurrence))).orElseThrow();
    assertThat(found.before() + "«" + found.marked() + "»" + found.after())
        .isEqualTo(
            marked
                .replace('¶', '\n')
                .lines()
                .filter(line -> line.contains("«"))
                .findFirst()
                .orElseThrow());
  }

  @Test
  void survivesAnyText() {
    Random random = new Random(7);
    List<String> parts =
        List.of(
            "a", "+", "-", "[", "]", "(", ")", "\"", "\\", "/*", "\n", "for", ";", "new", ".", "0x",
            "=", "'", " ");
    for (int round = 0; round < 3000; round++) {
      String text =
          random.ints(12, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
      SourceFile file = new SourceFile(Path.of("A.java"), text);
      Span span =
          file.locate(new Place("A.java", 1, 0, parts.get(random.nextInt(4)), random.nextInt(3)));
      assertThat(file.excerpt(span)).as(text).isPresent();
    }
  }
}
