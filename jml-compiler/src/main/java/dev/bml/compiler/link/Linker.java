package dev.bml.compiler.link;

import com.sun.source.tree.StatementTree;
import java.util.List;
import java.util.Optional;

/** Finds the control-flow edges that places in the bodies of one source file stand for. */
public final class Linker {
  private final Members members;

  public Linker(Members members) {
    this.members = members;
  }

  /** The loop that a loop clause at this offset belongs to: the next statement, without labels. */
  public Optional<StatementTree> loopAfter(long offset) {
    throw new UnsupportedOperationException(members.toString());
  }

  /** The loops of the same body that enclose this offset, innermost first. */
  public List<StatementTree> loopsAround(long offset) {
    throw new UnsupportedOperationException();
  }

  /**
   * Links all requests of the source file, which must come in one call. Requests for one place are
   * passed in the order given. Bodies with no request are not looked at.
   */
  public Links link(List<Request> requests) {
    throw new UnsupportedOperationException();
  }
}
