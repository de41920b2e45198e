package dev.bml.compiler.link;

import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the control-flow edges that places in the bodies of one source file stand for. */
public final class Linker {
  private final Members members;
  private final Source source;

  public Linker(Members members) {
    this.members = members;
    this.source = members.source();
  }

  /** The loop that a loop clause at this offset belongs to: the next statement, without labels. */
  public Optional<StatementTree> loopAfter(long offset) {
    return statementAfter(offset).filter(Source::isLoop);
  }

  /** The next statement, without labels. */
  public Optional<StatementTree> statementAfter(long offset) {
    Anchor anchor = anchorAt(offset);
    if (anchor == null || anchor.side() != Anchor.Side.BEFORE) {
      return Optional.empty();
    }
    Tree next = anchor.tree();
    while (next instanceof LabeledStatementTree labelled) {
      next = labelled.getStatement();
    }
    return next instanceof StatementTree statement ? Optional.of(statement) : Optional.empty();
  }

  /** The loops of the same body that enclose this offset, innermost first. */
  public List<StatementTree> loopsAround(long offset) {
    Anchor anchor = anchorAt(offset);
    return anchor == null ? List.of() : Linking.loopsAround(source, anchor);
  }

  /**
   * Links all requests of the source file, which must come in one call. Requests for one place are
   * passed in the order given. Bodies with no request are not looked at.
   */
  public Links link(List<Request> requests) {
    return new Linking(members, requests).run();
  }

  private @Nullable Anchor anchorAt(long offset) {
    try {
      return Anchor.at(source, offset);
    } catch (LinkException e) {
      return null; // Linking the request reports it.
    }
  }
}
