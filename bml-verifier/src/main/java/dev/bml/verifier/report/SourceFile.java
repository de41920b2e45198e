package dev.bml.verifier.report;

import dev.bml.attributes.Span;
import dev.bml.verifier.result.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text of one source file. */
final class SourceFile {
  private final Path path;
  private final List<String> lines;
  private @Nullable List<Token> tokens;

  SourceFile(Path path, String text) {
    this.path = path;
    this.lines = (text.startsWith("\ufeff") ? text.substring(1) : text).lines().toList();
  }

  /** Most files are only listed, and need none. */
  private synchronized List<Token> tokens() {
    if (tokens == null) {
      tokens = Token.scan(String.join("\n", lines));
    }
    return tokens;
  }

  Path path() {
    return path;
  }

  List<String> lines() {
    return lines;
  }

  /** The folder that the package declaration stands for, such as {@code p/q/}. */
  String packageFolder() {
    return tokens().stream()
        .map(Token::text)
        .dropWhile(text -> !text.equals("package"))
        .skip(1)
        .takeWhile(text -> !text.equals(";"))
        .filter(text -> !text.equals("."))
        .map(name -> name + "/")
        .collect(Collectors.joining());
  }

  /** The place's token, or all the code on its line if no token stands out. */
  Span locate(Place place) {
    TokenFinder finder = new TokenFinder(tokens());
    List<Token> onLine = finder.onLine(place.line());
    Optional<Token> token =
        place.column() > 0
            ? onLine.stream().filter(each -> each.column() == place.column()).findFirst()
            : finder.find(place);
    if (token.isPresent()) {
      Token found = token.get();
      return new Span(place.file(), found.line(), found.column(), found.text().length());
    }
    if (place.column() > 0 || onLine.isEmpty()) {
      return new Span(place.file(), place.line(), place.column(), 1);
    }
    int start = onLine.get(0).column();
    Token last = onLine.get(onLine.size() - 1);
    return new Span(
        place.file(), place.line(), start, last.column() + last.text().length() - start);
  }

  /** The span's line in three parts, if this file has such a place. */
  Optional<Excerpt> excerpt(Span span) {
    if (span.line() < 1 || span.line() > lines.size()) {
      return Optional.empty();
    }
    String line = lines.get(span.line() - 1);
    if (span.column() < 1) {
      return Optional.of(new Excerpt(span.line(), line, "", "", false));
    }
    int start = span.column() - 1;
    if (start > line.length()) {
      return Optional.empty();
    }
    int end = start + Math.min(Math.max(1, span.length()), line.length() - start);
    return Optional.of(
        new Excerpt(
            span.line(),
            line.substring(0, start),
            line.substring(start, end),
            line.substring(end),
            true));
  }
}
