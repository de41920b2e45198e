package dev.bml.compiler.parse;

import dev.bml.compiler.diag.Log;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import java.util.List;

/**
 * The JML in a file's comments.
 *
 * @param tokens those of all JML comments, in order
 * @param disabled the comments that read as JML but for a space before the at-sign
 */
public record JmlComments(List<Token> tokens, List<Range> disabled) {
  public static JmlComments of(SourceFile file, boolean acceptSpaced) {
    return of(file, acceptSpaced, new Log());
  }

  /** Also warns of all else that looks like JML and is not read. */
  public static JmlComments of(SourceFile file, boolean acceptSpaced, Log log) {
    return new CommentReader(file, acceptSpaced, log).read();
  }
}
