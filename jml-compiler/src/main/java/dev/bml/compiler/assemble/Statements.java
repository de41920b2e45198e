package dev.bml.compiler.assemble;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Span;
import dev.bml.attributes.Statement;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.Typer;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.resolve.Value;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Resolves the clauses that stand among statements, in code and in model methods. */
final class Statements {
  private Statements() {}

  static Statement of(BodyClause clause, Scope scope) {
    if (clause instanceof BodyClause.Check check) {
      Clause predicate = Typer.predicate(check.predicate(), scope);
      return switch (check.kind()) {
        case ASSUME -> new Statement.Assume(predicate);
        case CHECK -> new Statement.Check(predicate);
        default -> new Statement.Assert(predicate);
      };
    } else if (clause instanceof BodyClause.Directive directive) {
      return directive(directive, scope);
    }
    BodyClause.Assign assign = (BodyClause.Assign) clause;
    Value target = Typer.valueOf(assign.target(), scope);
    if (assign.target() instanceof Node.Index element && target.expr() instanceof Expr.Operation) {
      // s[i] = x is s = s.put(i, x).
      Node put =
          new Node.Call(
              element.array(),
              List.of(),
              new Word("put", element.at()),
              List.of(element.index(), assign.value()),
              assign.value().at());
      return of(new BodyClause.Assign(assign.keyword(), element.array(), put, false), scope);
    }
    requireGhost(assign.target(), false, scope);
    return new Statement.Assign(
        target.expr(), Typer.assignment(assign.value(), target.type(), assign.isCompound(), scope));
  }

  private static Statement directive(BodyClause.Directive clause, Scope scope) {
    Span span = scope.unit().span(clause.at());
    return switch (clause.kind()) {
      case USE -> new Statement.Use(Typer.lemma(clause.items().get(0), scope));
      case HALT -> new Statement.Halt(span);
      case HAVOC ->
          new Statement.Havoc(
              Contracts.union(null, Contracts.locations(clause.items(), scope), span));
      case SHOW ->
          new Statement.Show(clause.items().stream().map(item -> Typer.any(item, scope)).toList());
      default -> {
        // Hints for another prover, which change no verdict.
        clause.items().forEach(item -> Typer.any(item, scope));
        yield new Statement.Assert(new Clause(Expr.BooleanLiteral.TRUE, span));
      }
    };
  }

  static Statement.Loop loop(
      List<BodyClause.Loop> clauses, Range keyword, Scope scope, Scope ofInvariants) {
    Unit unit = scope.unit();
    List<Clause> invariants = new ArrayList<>();
    List<Clause> measures = new ArrayList<>();
    Frame frame = null;
    for (BodyClause.Loop clause : clauses) {
      if (clause.kind() == Keyword.LOOP_MODIFIES || clause.kind() == Keyword.ASSIGNABLE) {
        frame =
            Contracts.union(
                frame, Contracts.locations(clause.items(), scope), unit.span(clause.at()));
        continue;
      }
      for (Node item : clause.items()) {
        if (clause.kind() == Keyword.LOOP_INVARIANT) {
          unit.attempt(item.at(), () -> invariants.add(Typer.predicate(item, ofInvariants)));
        } else {
          unit.attempt(item.at(), () -> measures.add(Typer.measure(item, scope)));
        }
      }
    }
    return new Statement.Loop(unit.span(keyword), invariants, frame, measures);
  }

  private static void requireGhost(Node target, boolean isIndexed, Scope scope) {
    if (target instanceof Node.Index element) {
      requireGhost(element.array(), true, scope);
      return;
    }
    Expr read = Typer.valueOf(target, scope).expr();
    if (read instanceof Expr.Ghost) {
      return;
    }
    FieldSymbol field = read instanceof Expr.Field ? Typer.fieldOf(target, scope) : null;
    if (field == null || field.kind() != FieldSpec.Kind.GHOST) {
      throw new CompileError(target.at(), Message.NOT_GHOST);
    } else if (!isIndexed
        && (field.access() & Opcodes.ACC_FINAL) != 0
        && !scope.isInConstructor()) {
      throw new CompileError(target.at(), Message.FINAL_GHOST, field.ref().name());
    }
  }
}
