package dev.bml.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tokens and the warnings that some comments give. */
record Read(String jml, List<String> warnings) {
  static Read strictly(String comments) {
    return of(comments, false);
  }

  static Read spaced(String comments) {
    return of(comments, true);
  }

  private static Read of(String comments, boolean acceptSpaced) {
    SourceFile file = new SourceFile(Path.of("A.java"), comments.indent(2));
    Log log = new Log();
    JmlComments found = JmlComments.of(file, acceptSpaced, log);
    found.disabled().forEach(at -> log.report(file, at, Message.DISABLED_COMMENT));
    return new Read(
        found.tokens().stream().map(Token::text).collect(Collectors.joining(" ")),
        log.sorted().stream().map(Diagnostic::message).toList());
  }

  /** Asserts the tokens, with a space between each two, and the warnings. */
  void is(String expected, Message... messages) {
    assertThat(this)
        .isEqualTo(new Read(expected, Stream.of(messages).map(Message::format).toList()));
  }
}
