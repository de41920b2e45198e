package dev.bml.compiler.link;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place in the statement tree.
 *
 * @param tree the statement that follows, the block or case that ends, or the loop
 */
record Anchor(Side side, Tree tree) {
  private static final Pattern BLANKS_AND_COMMENTS =
      Pattern.compile("(?s)(?:\\s++|//[^\\r\\n]*+|/\\*.*?\\*/)*+");

  enum Side {
    BEFORE,
    END,
    HEAD
  }

  /** The place of a comment. Throws {@link LinkException} if no statement can stand there. */
  static Anchor at(Source source, long offset) {
    Tree around = innermost(source, source.unit(), offset);
    List<Tree> children = around == null ? List.of() : Source.children(around);
    Tree previous = null;
    Tree next = null;
    for (Tree child : children) {
      if (source.start(child) > offset) {
        next = child;
        break;
      }
      previous = child;
    }
    if (around instanceof BlockTree) {
      return next == null ? new Anchor(Side.END, around) : new Anchor(Side.BEFORE, next);
    } else if (around instanceof SwitchTree || around instanceof SwitchExpressionTree) {
      if (previous instanceof CaseTree group && group.getBody() == null) {
        return new Anchor(Side.END, group);
      }
      throw new LinkException(offset, "this clause belongs to no case; move it into one");
    } else if (around instanceof IfTree branch && next != null && previous != null) {
      if (next == branch.getElseStatement() && !isAfterElse(source, previous, offset)) {
        throw new LinkException(
            offset, "a clause cannot stand before 'else'; move it into the braces of a branch");
      }
      return new Anchor(Side.BEFORE, next);
    } else if (around != null && next != null && isBodyOf(around, next)) {
      return new Anchor(Side.BEFORE, next);
    }
    throw new LinkException(
        offset, "no statement can stand here; move the clause between two statements of a block");
  }

  private static boolean isBodyOf(Tree around, Tree child) {
    if (around instanceof CaseTree group) {
      return child instanceof StatementTree || child == group.getBody();
    } else if (around instanceof ForLoopTree loop) {
      return child == loop.getStatement();
    } else if (around instanceof EnhancedForLoopTree loop) {
      return child == loop.getStatement();
    }
    return child instanceof StatementTree
        && (Source.isLoop(around) || around instanceof LabeledStatementTree);
  }

  /** No tree stands for the keyword, but it is the only token between the two branches. */
  private static boolean isAfterElse(Source source, Tree thenBranch, long offset) {
    try {
      CharSequence text = source.unit().getSourceFile().getCharContent(true);
      Matcher gap = BLANKS_AND_COMMENTS.matcher(text);
      return gap.region((int) source.end(thenBranch), text.length()).lookingAt()
          && gap.end() < offset;
    } catch (IOException e) {
      throw new LinkException(offset, "the source cannot be read again: " + e.getMessage());
    }
  }

  private static @Nullable Tree innermost(Source source, Tree tree, long offset) {
    for (Tree child : Source.children(tree)) {
      // The parser gives no end to some trees that it makes up, such as an enum constant's "new".
      boolean unbounded = source.end(child) < 0;
      if (unbounded || (source.start(child) <= offset && offset < source.end(child))) {
        Tree inner = innermost(source, child, offset);
        if (inner != null || !unbounded) {
          return inner == null ? child : inner;
        }
      }
    }
    return null;
  }
}
