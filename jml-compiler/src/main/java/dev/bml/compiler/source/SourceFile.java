package dev.bml.compiler.source;

import dev.bml.attributes.Span;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A decoded {@code .java} or {@code .jml} file. */
public final class SourceFile {
  /** What stands for bytes that are not text in the encoding. */
  public static final char UNDECODABLE = '\uFFFD';

  private static final Pattern PACKAGE =
      Pattern.compile("(?<![\\w$.])package\\s+([\\p{javaJavaIdentifierPart}.\\s]+);");

  private final Path path;
  private final String content;
  private final Text text;
  private final Comments comments;
  private final String packageName;
  private final int[] lineStarts;

  public SourceFile(Path path, String content) {
    this.path = path;
    this.content = content;
    this.text = Text.of(content);
    this.comments = Comments.of(text, content.length());
    Matcher declared = PACKAGE.matcher(comments.code());
    this.packageName =
        declared.find() ? declared.group(1).replaceAll("[\\s\\x00]", "").replace('.', '/') : "";
    this.lineStarts =
        IntStream.rangeClosed(0, content.length()).filter(i -> startsLine(content, i)).toArray();
  }

  private static boolean startsLine(String content, int offset) {
    if (offset == 0) {
      return true;
    }
    char before = content.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !content.startsWith("\n", offset));
  }

  public Path path() {
    return path;
  }

  public String content() {
    return content;
  }

  public Text text() {
    return text;
  }

  public Comments comments() {
    return comments;
  }

  /** The package's internal name, which is empty for the unnamed package. */
  public String packageName() {
    return packageName;
  }

  /** The path that the file has, or should have, below its source root. */
  public String name() {
    return inPackage(path.getFileName().toString());
  }

  public String inPackage(String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "/" + simpleName;
  }

  /** Whether this is a {@code .jml} file, whose methods need no bodies. */
  public boolean isStub() {
    return path.toString().endsWith(".jml");
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, Math.max(0, offset));
    return found >= 0 ? found + 1 : -found - 1;
  }

  public Span span(Range range) {
    int start = Math.max(0, Math.min(range.start(), content.length()));
    int line = line(start);
    int end = start;
    while (end < Math.min(range.end(), content.length())
        && "\r\n".indexOf(content.charAt(end)) < 0) {
      end++;
    }
    return new Span(name(), line, start - lineStarts[line - 1] + 1, end - start);
  }
}
