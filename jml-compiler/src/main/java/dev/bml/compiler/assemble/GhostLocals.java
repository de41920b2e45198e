package dev.bml.compiler.assemble;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Statement;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.resolve.Constants;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.Typer;
import dev.bml.compiler.resolve.Value;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.Word;

/** The declaration of a ghost local, or of a local of a model method. */
final class GhostLocals {
  private GhostLocals() {}

  static JavaType typeOf(Node.Declarator declarator, Scope scope) {
    return declarator.type() instanceof TypeName.Named named && named.isVar()
        ? Typer.binding(declarator, scope).type()
        : scope.types().resolve(declarator.type());
  }

  /** The statement that gives it its first value. */
  static Statement initialise(Value local, Node.Declarator declarator, Scope scope) {
    Node given = declarator.value();
    Word name = declarator.name();
    if (given != null) {
      return new Statement.Assign(local.expr(), Typer.clause(given, local.type(), scope));
    }
    Expr zero =
        Constants.defaultValue(local.type().erasure())
            .orElseThrow(() -> new CompileError(name.at(), Message.VALUE_NEEDED, name.text()));
    return new Statement.Assign(local.expr(), new Clause(zero, scope.unit().span(name.at())));
  }
}
