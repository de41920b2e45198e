package dev.bml.compiler.assemble;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Statement;
import dev.bml.compiler.desugar.NestedCases;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.Typer;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Case;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.MethodClause;
import dev.bml.compiler.syntax.Node;
import java.util.List;
import java.util.stream.Stream;

/** Resolves the contract of a block: its precondition at the start, and each case at the end. */
final class BlockContracts {
  private BlockContracts() {}

  static List<Case> cases(BodyClause.Block block) {
    return block.cases().stream().flatMap(nested -> NestedCases.flatten(nested).stream()).toList();
  }

  /** Some case has to apply. */
  static Statement precondition(BodyClause.Block block, Scope scope) {
    Node some =
        cases(block).stream()
            .map(BlockContracts::requirement)
            .reduce((a, b) -> new Node.Binary(Expr.BinaryOperator.OR, a, b, a.at()))
            .orElse(new Node.Literal(Expr.BooleanLiteral.TRUE, block.keyword().at()));
    return new Statement.Assert(Typer.predicate(some, scope));
  }

  private static Node requirement(Case each) {
    return conditions(each, Keyword.REQUIRES)
        .reduce((a, b) -> new Node.Binary(Expr.BinaryOperator.AND, a, b, a.at()))
        .orElse(new Node.Literal(Expr.BooleanLiteral.TRUE, each.at()));
  }

  private static Stream<Node> conditions(Case each, Keyword kind) {
    return each.clauses().stream()
        .flatMap(
            clause ->
                clause instanceof MethodClause.Condition condition && condition.kind() == kind
                    ? Stream.of(condition.predicate())
                    : Stream.empty());
  }

  static Statement end(Case each, int label, Scope scope) {
    Unit unit = scope.unit();
    if (each.behavior() == SpecCase.Behavior.EXCEPTIONAL) {
      throw new CompileError(each.at(), Message.NOT_SUPPORTED, "exceptional_behavior on a block");
    }
    boolean isNormal = each.behavior() == SpecCase.Behavior.NORMAL;
    Frame frame = null;
    for (MethodClause clause : each.clauses()) {
      if (clause instanceof MethodClause.Listing listing && listing.kind() == Keyword.ASSIGNABLE) {
        List<Location> heap =
            Contracts.locations(listing.items(), scope).stream()
                .filter(location -> !(location instanceof Location.Local))
                .toList();
        frame = Contracts.union(frame, heap, unit.span(listing.at()));
      } else if (clause instanceof MethodClause.SignalsOnly only && only.types().isEmpty()) {
        isNormal = true;
      } else if (!(clause instanceof MethodClause.Condition condition)) {
        throw new CompileError(
            clause.keyword().at(), Message.NOT_SUPPORTED, clause.keyword().text() + " on a block");
      } else if (condition.kind() == Keyword.DIVERGES) {
        unit.report(clause.keyword().at(), Message.DIVERGES_UNCHECKED);
      }
    }
    return new Statement.BlockEnd(
        label,
        Typer.predicate(requirement(each), scope),
        isNormal,
        conditions(each, Keyword.ENSURES)
            .map(node -> Typer.predicate(node, scope.inBlock(label)))
            .toList(),
        frame);
  }
}
