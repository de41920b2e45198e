package dev.bml.compiler.assemble;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.Typer;
import dev.bml.compiler.resolve.Value;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.ModelStatement;
import dev.bml.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves the statements of a model method that has more to it than a value. */
final class ModelSteps {
  private final JavaType result;

  ModelSteps(JavaType result) {
    this.result = result;
  }

  List<ModelStep> of(ModelStatement.Block body, Scope scope) {
    List<ModelStep> steps = nested(body, scope);
    if (result.erasure() != Type.Primitive.VOID && !returns(steps)) {
      throw new CompileError(body.at(), Message.MISSING_RETURN);
    }
    return steps;
  }

  private static boolean returns(List<ModelStep> steps) {
    return steps.stream()
        .anyMatch(
            step ->
                step instanceof ModelStep.Return
                    || (step instanceof ModelStep.If choice
                        && returns(choice.then())
                        && returns(choice.otherwise()))
                    || (step instanceof ModelStep.While loop
                        && loop.condition().expr().equals(Expr.BooleanLiteral.TRUE)));
  }

  private List<ModelStep> nested(@Nullable ModelStatement statement, Scope outer) {
    List<ModelStep> steps = new ArrayList<>();
    Scope scope = outer;
    for (ModelStatement each :
        statement instanceof ModelStatement.Block block
            ? block.statements()
            : Stream.ofNullable(statement).toList()) {
      if (each instanceof ModelStatement.Declare s) {
        scope = declare(s.variable(), scope, steps);
      } else if (each instanceof ModelStatement.Block) {
        steps.addAll(nested(each, scope));
      } else {
        steps.add(step(each, scope));
      }
    }
    return steps;
  }

  private static Scope declare(Node.Declarator variable, Scope scope, List<ModelStep> steps) {
    JavaType type = GhostLocals.typeOf(variable, scope);
    Value local = new Value(new Expr.Ghost(scope.newVariable(variable.name().text(), type)), type);
    steps.add(new ModelStep.Do(GhostLocals.initialise(local, variable, scope)));
    return scope.bind(variable.name().text(), local);
  }

  private ModelStep step(ModelStatement statement, Scope scope) {
    if (statement instanceof ModelStatement.If s) {
      return new ModelStep.If(
          Typer.predicate(s.condition(), scope),
          nested(s.then(), scope),
          nested(s.otherwise(), scope));
    } else if (statement instanceof ModelStatement.While s) {
      Statement.Loop head =
          Statements.loop(
              s.clauses().stream()
                  .filter(
                      clause ->
                          clause.kind() == Keyword.LOOP_INVARIANT
                              || clause.kind() == Keyword.DECREASES)
                  .toList(),
              s.at(),
              scope,
              scope);
      return new ModelStep.While(
          head, Typer.predicate(s.condition(), scope), nested(s.body(), scope));
    } else if (statement instanceof ModelStatement.Return s) {
      Node value = s.value();
      if ((value == null) != (result.erasure() == Type.Primitive.VOID)) {
        throw new CompileError(s.at(), value == null ? Message.MISSING_RETURN : Message.NO_RESULT);
      }
      return new ModelStep.Return(value == null ? null : Typer.clause(value, result, scope));
    } else if (statement instanceof ModelStatement.Simple s) {
      return new ModelStep.Do(simple(s.clause(), scope));
    }
    Range at =
        statement instanceof ModelStatement.Switch s
            ? s.at()
            : ((ModelStatement.Break) statement).at();
    throw new CompileError(
        at,
        Message.NOT_SUPPORTED,
        "switch or break in a model method that has clauses, assignments or loops");
  }

  private static Statement simple(BodyClause clause, Scope scope) {
    if (clause instanceof BodyClause.Assign set
        && !(Typer.valueOf(set.target(), scope).expr() instanceof Expr.Ghost)) {
      throw new CompileError(set.target().at(), Message.NOT_A_LOCAL);
    }
    Statement statement = Statements.of(clause, scope);
    if (statement.clauses().isEmpty()) {
      throw new CompileError(clause.keyword().at(), Message.MODEL_STATEMENT);
    }
    return statement;
  }
}
