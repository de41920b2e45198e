package dev.bml.compiler.parse;

import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.parse.CommentLexer.Lexed;
import dev.bml.compiler.parse.CommentLexer.Remark;
import dev.bml.compiler.source.Comments.Comment;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.source.Text.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Goes through a file's comments, so that each clause in them is either read or reported. */
final class CommentReader {
  private static final Pattern ONE_LINE_END = Pattern.compile("(\\r\\n?|\\n)[ \\t]*+");

  private final SourceFile file;
  private final Text text;
  private final List<Comment> comments;
  private final Log log;
  private final Resemblance resemblance;
  private final CommentLexer lexer;
  private final StarredBlock starred;
  private final NearMisses nearMisses;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Range> disabled = new ArrayList<>();
  private @Nullable WrappedLines wrappedLines;
  private LastClause last = LastClause.NONE;

  /** The offset of the Java code that follows the last JML. */
  private int nextCode;

  private int next;

  CommentReader(SourceFile file, boolean acceptSpaced, Log log) {
    this.file = file;
    this.text = file.text();
    this.comments = file.comments().all();
    this.log = log;
    this.resemblance = new Resemblance(file);
    this.lexer = new CommentLexer(resemblance, acceptSpaced);
    this.starred = new StarredBlock(text, lexer);
    this.nearMisses = new NearMisses(resemblance, log);
  }

  JmlComments read() {
    while (next < comments.size()) {
      Comment comment = comments.get(next++);
      Marker marker = Marker.of(text, inside(comment)).orElse(null);
      if (marker == null || !marker.isOn() || !read(comment, marker)) {
        nearMisses.check(text, inside(comment), comment.isBlock());
      }
    }
    return new JmlComments(List.copyOf(tokens), List.copyOf(disabled));
  }

  /** Gives false if the comment is not JML after all. */
  private boolean read(Comment comment, Marker marker) {
    Range place = text.range(comment.from(), comment.to());
    if (nextCode < place.start()) {
      last = LastClause.NONE;
    }
    boolean isStarred =
        comment.isBlock() && marker.isSpaced() && starred.hasStarMargin(inside(comment), marker);
    Lexed lexed =
        isStarred ? starred.lex(marker.body(), last) : lexer.lex(text, marker.body(), last);
    if (!isJml(marker, lexed.tokens())) {
      return false;
    }
    boolean isRead = !marker.isSpaced() || lexer.acceptSpaced();
    if (!comment.isBlock()) {
      lexed = withLinesBelow(marker, lexed, isRead);
    }
    if (isRead) {
      tokens.addAll(lexed.tokens());
      for (Remark remark : lexed.remarks()) {
        check(lexed, remark, isStarred);
      }
    } else if (!lexed.tokens().isEmpty()) {
      disabled.add(text.range(comment.from(), marker.body().from()));
    }
    last = last.plus(lexed.tokens());
    nextCode = file.comments().nextCode(place.end());
    return true;
  }

  private boolean isJml(Marker marker, List<Token> found) {
    if (found.isEmpty()
        || last.isUnfinished()
        || (last.mayGoOn() && resemblance.isPrefix(last.followedBy(found)))) {
      return true;
    }
    return !marker.isOtherUse(text) && (!marker.isSpaced() || resemblance.readsAsJml(found));
  }

  private Lexed withLinesBelow(Marker marker, Lexed firstLine, boolean isRead) {
    List<Slice> below = linesBelow();
    if (below.isEmpty()) {
      return firstLine;
    }
    if (wrappedLines == null) {
      wrappedLines = new WrappedLines(file, lexer);
    }
    if (!marker.isSpaced()) {
      // No formatter leaves this, but someone who removes the formatter's spaces does.
      if (wrappedLines.goesOn(marker.body(), below, last)) {
        report(text, below.get(0), Message.LINE_NOT_READ);
      }
      return firstLine;
    }
    WrappedLines.Joined joined = wrappedLines.join(marker.body(), below, last);
    next += joined.lines();
    if (isRead) {
      joined.guessed().forEach(line -> report(text, line, Message.LINE_READ));
      joined.left().forEach(line -> report(text, line, Message.LINE_NOT_READ));
    }
    return joined.lexed();
  }

  /** The comments without a marker on the lines that follow, each from behind its first space. */
  private List<Slice> linesBelow() {
    List<Slice> lines = new ArrayList<>();
    for (int i = next; i < comments.size(); i++) {
      Comment comment = comments.get(i);
      Slice gap = new Slice(comments.get(i - 1).to(), comment.from());
      if (!text.chars().startsWith("// ", comment.from())
          || !ONE_LINE_END.matcher(text.chars(gap)).matches()
          || text.chars(inside(comment)).isBlank()
          || Marker.of(text, inside(comment)).isPresent()) {
        break;
      }
      lines.add(new Slice(comment.from() + 3, comment.to()));
    }
    return lines;
  }

  private void check(Lexed lexed, Remark remark, boolean isStarred) {
    Text around = lexed.text();
    Slice inside = remark.inside();
    Marker marker = Marker.of(around, inside).filter(Marker::isOn).orElse(null);
    int start = around.range(inside).start();
    LastClause before =
        last.plus(lexed.tokens().stream().filter(token -> token.at().start() < start).toList());
    if (marker != null && lexer.holdsJml(around, marker, before)) {
      disabled.add(around.range(inside.from() - 2, marker.body().from()));
    } else if (marker != null && !marker.isSpaced() && !marker.isOtherUse(around)) {
      report(around, new Slice(inside.from() - 2, inside.to()), Message.MARKED_REMARK);
    } else if (isStarred && StarredBlock.mayHoldJml(around.chars(inside))) {
      report(around, new Slice(inside.from() - 2, inside.to()), Message.CLAUSE_IN_REMARK);
    } else {
      nearMisses.check(around, inside, remark.isBlock());
      nearMisses.checkMarkersIn(around, inside);
    }
  }

  private void report(Text around, Slice at, Message message) {
    log.report(file, around.range(at), message);
  }

  private static Slice inside(Comment comment) {
    return new Slice(comment.from() + 2, comment.isBlock() ? comment.to() - 2 : comment.to());
  }
}
