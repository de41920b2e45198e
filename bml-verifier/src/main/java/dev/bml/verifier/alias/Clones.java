package dev.bml.verifier.alias;

import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.Write;
import java.util.Collections;

/** {@code Object.clone} puts each field's value into a second object. */
final class Clones {
  private Clones() {}

  /**
   * Whether a part stays in both, since the field does not get a copy before anything else is done
   * with the clone.
   */
  static boolean copiesPart(Codes codes, Links links, Operation clone) {
    return links.writes.stream()
        .filter(
            write ->
                write.field() != null && !Collections.disjoint(write.things(), clone.things(0)))
        .anyMatch(
            write ->
                clone.uses().stream().noneMatch(use -> replaces(codes, links, clone, use, write)));
  }

  private static boolean replaces(
      Codes codes, Links links, Operation clone, Operation.Use use, Write link) {
    Operation write = use.op();
    return write.kind == Operation.Kind.WRITE
        && use.operand() == 0
        && write.field().equals(link.field())
        && write.things(1).stream().noneMatch(copy -> Trail.carries(copy.elements(), links.things))
        && clone.uses().stream()
            .noneMatch(other -> !onlyLooks(other) && Order.leads(codes, clone, other.op(), write));
  }

  private static boolean onlyLooks(Operation.Use use) {
    Operation op = use.op();
    return switch (op.kind) {
      case TEST, NULL_TEST, USE, LOAD -> true;
      case WRITE -> use.operand() == 0 && !op.field().isStatic();
      case READ -> op.uses().stream().allMatch(Clones::looksAtPart);

      default -> false;
    };
  }

  private static boolean looksAtPart(Operation.Use use) {
    Operation op = use.op();
    return op.kind == Operation.Kind.CALL
        ? op.callees.isEmpty()
            && op.target() != null
            && op.target().contract().isJdk()
            && (op.isClone() || op.target().contract().pure())
        : op.kind != Operation.Kind.WRITE && op.kind != Operation.Kind.READ && onlyLooks(use);
  }
}
