package dev.bml.verifier.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import dev.bml.verifier.json.Json;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FormatsTest {
  private static final String MARKUP = "</pre><script>alert(\"&\")</script>@@]]>\u0000";
  private static final Report AWKWARD =
      new Report(
          List.of(
              Diagnostic.error("my lib.jar", MARKUP),
              Diagnostic.at(
                  Diagnostic.Severity.WARNING, new Span(Samples.FILE, 6, 3, 3), "spaced")),
          List.of(
              Samples.method(MARKUP, Verdict.FAILED, Samples.overflow(9, "-", MARKUP)),
              Samples.WITHDRAW,
              Samples.method("later", Verdict.SKIPPED),
              Samples.BALANCE));

  @TempDir Path base;

  @Test
  void jsonHasTheDocumentedKeys() {
    Json json = parse(JsonReport.render(Gate.DEFAULT.judge(AWKWARD, 0)));
    assertThat(json.number("version")).isEqualTo(1);
    assertThat(json.string("status")).isEqualTo("bad-input");
    assertThat(json.list("errors", Json.class).get(0).keys())
        .contains("file", "line", "column", "message");
    assertThat(json.list("warnings", Json.class).get(0).number("column")).isEqualTo(3);
    Json method = json.list("methods", Json.class).get(1);
    assertThat(Stream.of("class", "method", "descriptor", "verdict").map(method::string))
        .containsExactly("bank.Account", "withdraw", "(I)I", "failed");
    Json problem = method.list("problems", Json.class).get(0);
    assertThat(Stream.of("kind", "file", "message").map(problem::string))
        .containsExactly("overflow", Samples.FILE, "this subtraction can overflow");
    assertThat(problem.number("line")).isEqualTo(9);
    assertThat(problem.object("counterexample").string("amount")).isEqualTo("-1");
  }

  @Test
  void jsonReadsBackWhole() throws IOException {
    Path file =
        Files.writeString(
            base.resolve("r.json"), JsonReport.render(Gate.DEFAULT.judge(AWKWARD, 2)));
    assertThat(JsonReport.read(file)).isEqualTo(new JsonReport.Contents(AWKWARD, 2));
  }

  @Test
  void aResultThatIsCutShortIsBadInput() {
    byte[] bytes = MethodResultCodec.encode(Samples.WITHDRAW);
    assertThat(MethodResultCodec.decode("entry", bytes)).isEqualTo(Samples.WITHDRAW);
    for (int length = 0; length < bytes.length - 1; length++) {
      byte[] part = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> MethodResultCodec.decode("entry", part))
          .isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void mergingKeepsTheWorseVerdictInEitherOrder() {
    var passing =
        new JsonReport.Contents(
            Samples.report(Samples.BALANCE, Samples.method("withdraw", Verdict.VERIFIED)), 0);
    var failing = new JsonReport.Contents(Samples.report(Samples.WITHDRAW), 0);
    assertThat(JsonReport.merge(List.of(passing, failing)).report()).isEqualTo(Samples.REPORT);
    assertThat(JsonReport.merge(List.of(failing, passing)).report()).isEqualTo(Samples.REPORT);
  }

  @Test
  void sarifHasPathsFromTheTopOfTheRepository() throws IOException {
    Files.createDirectory(base.resolve(".git"));
    Gate gate = new Gate(Baseline.of(Samples.REPORT), false, 0, false, false);
    String sarif =
        SarifReport.render(gate.judge(AWKWARD, 1), Samples.sources(base.resolve("a module")));
    assertThat(sarif)
        .contains("\"uri\": \"a%20module/src/bank/Account.java\"")
        .containsIgnoringWhitespaces("\"startLine\": 9, \"startColumn\": 15, \"endColumn\": 17");
  }

  @Test
  void junitXmlIsWellFormedAndFailsWhenTheGateDoes() throws Exception {
    Element suite = junit(Gate.DEFAULT, AWKWARD);
    assertThat(Stream.of("tests", "failures", "errors", "skipped").map(suite::getAttribute))
        .containsExactly("5", "2", "1", "1");
    assertThat(suite.getTextContent()).contains("</pre><script>alert(\"&\")</script>");
    assertThat(junit(Gate.DEFAULT, Samples.report()).getAttribute("failures")).isEqualTo("1");
    Gate warnOnly = new Gate(Baseline.EMPTY, true, 0, false, false);
    assertThat(junit(warnOnly, Samples.REPORT).getAttribute("failures")).isEqualTo("0");
  }

  @Test
  void htmlKeepsTextAsTextAndItsLinksLeadSomewhere() throws IOException {
    for (Sources sources :
        List.of(Samples.sources(base, Samples.SOURCE + "// " + MARKUP), Sources.none())) {
      String page = HtmlReport.render(MARKUP, Gate.DEFAULT.judge(AWKWARD, 0), sources);
      assertThat(page)
          .doesNotContain("<script", "src=", "http:", "https:")
          .contains("&lt;script&gt;", "amount = -1", "axiom true", "Slowest methods");
      assertThat(Pattern.compile("href=\"#(\\w+)\"").matcher(page).results())
          .isNotEmpty()
          .allSatisfy(link -> assertThat(page).contains("id=\"" + link.group(1) + "\""));
    }
    assertThat(
            HtmlReport.render("bank", Gate.DEFAULT.judge(Samples.REPORT, 0), Samples.sources(base)))
        .contains("balance <mark>-=</mark> amount;");
  }

  private static Json parse(String text) {
    return Json.parse(text.getBytes(StandardCharsets.UTF_8));
  }

  private static Element junit(Gate gate, Report report) throws Exception {
    String xml = JUnitReport.render(gate.judge(report, 0), Sources.none());
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)))
        .getDocumentElement();
  }
}
