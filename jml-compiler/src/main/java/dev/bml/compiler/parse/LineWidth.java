package dev.bml.compiler.parse;

import dev.bml.compiler.source.Comments.Comment;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.source.Text.Slice;
import java.util.regex.Pattern;

/** The least width at which a formatter can have wrapped a file's line comments. */
final class LineWidth {
  /** Eclipse's default, which is the narrowest of the common formatters. */
  private static final int NARROWEST = 80;

  private static final int TAB = 4;
  private static final Pattern BREAKABLE = Pattern.compile("// ++\\S++ ++\\S");

  private final String chars;
  private int lastColumn = NARROWEST;

  /** Eclipse can count from the start of the comment instead of the start of the line. */
  private int length = NARROWEST;

  LineWidth(SourceFile file) {
    chars = file.text().chars();
    for (Comment comment : file.comments().all()) {
      // Eclipse leaves a comment in the first column as it is.
      if (BREAKABLE.matcher(chars).region(comment.from(), comment.to()).lookingAt()
          && column(chars, comment.from()) > 0) {
        lastColumn = Math.max(lastColumn, column(chars, comment.to()));
        length = Math.max(length, comment.to() - comment.from());
      }
    }
  }

  /** Whether the first word of a line comment had no room in the one above. */
  boolean isFull(Slice above, Slice line) {
    int word = chars.substring(line.from(), line.to()).strip().split("\\s", 2)[0].length();
    int start = chars.lastIndexOf("//", above.from() - 1);
    return column(chars, above.to()) + 1 + word > lastColumn
        || above.to() - start + 1 + word > length;
  }

  /** The columns in front of an index on its line. */
  static int column(String chars, int index) {
    int start = index;
    while (start > 0 && chars.charAt(start - 1) != '\n' && chars.charAt(start - 1) != '\r') {
      start--;
    }
    int column = 0;
    for (int i = start; i < index; i++) {
      column += chars.charAt(i) == '\t' ? TAB - column % TAB : 1;
    }
    return column;
  }
}
