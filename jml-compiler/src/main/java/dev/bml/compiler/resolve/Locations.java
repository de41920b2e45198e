package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Intrinsic;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Resolves the locations of frames and data groups. */
final class Locations {
  /** What OpenJML's library specifications call the contents of a collection or builder. */
  private static final Set<String> CONTENTS =
      Set.of("values", "content", "theCollection", "theString");

  private final Typer typer;
  private final Conversions conversions;
  private final Names names;

  Locations(Typer typer, Conversions conversions, Names names) {
    this.typer = typer;
    this.conversions = conversions;
    this.names = names;
  }

  List<Location> resolve(Node node, Scope scope) {
    if (node instanceof Node.Builtin n && n.intrinsic() == Intrinsic.NOTHING) {
      return List.of();
    } else if (node instanceof Node.Builtin n && n.intrinsic() == Intrinsic.EVERYTHING) {
      return List.of(new Location.Everything());
    } else if (node instanceof Node.Self) {
      return resolve(new Node.AllFields(node, node.at()), scope);
    } else if (node instanceof Node.AllFields n) {
      return List.of(allFields(n, scope));
    } else if (node instanceof Node.Slice n) {
      Expr from = n.from() == null ? null : typer.integer(n.from(), scope);
      Expr to = n.to() == null ? null : typer.integer(n.to(), scope);
      return List.of(new Location.Elements(array(n.array(), scope), from, to));
    } else if (node instanceof Node.Index n) {
      Expr index = typer.integer(n.index(), scope);
      return List.of(new Location.Elements(array(n.array(), scope), index, index));
    } else if (node instanceof Node.Name || node instanceof Node.Select) {
      return variable(node, scope);
    }
    throw new CompileError(node.at(), Message.NOT_A_LOCATION);
  }

  private Expr array(Node node, Scope scope) {
    rejectRange(node);
    return typer.array(node, scope).expr();
  }

  private static void rejectRange(Node target) {
    if (target instanceof Node.Slice) {
      throw new CompileError(
          target.at(), Message.NOT_SUPPORTED, "a location inside each element of a range");
    }
  }

  private Location allFields(Node.AllFields node, Scope scope) {
    rejectRange(node.target());
    Names.Meaning meaning = names.qualifier(node.target(), scope);
    if (meaning instanceof Names.OfType of && of.type().erasure() instanceof Type.ClassType type) {
      return new Location.AllStatics(type.name());
    } else if (meaning instanceof Names.OfValue of
        && !(of.value().type() instanceof JavaType.Basic)) {
      Expr object = conversions.erased(of.value(), of.value().erasure());
      return of.value().type() instanceof JavaType.Array
          ? new Location.Elements(object, null, null)
          : new Location.AllFields(object);
    }
    throw new CompileError(node.at(), Message.NOT_A_LOCATION);
  }

  private List<Location> variable(Node node, Scope scope) {
    Names.OfValue found = names.variable(withOurNames(node, scope), scope);
    Expr expr = found.value().expr();
    if (found.field() != null) {
      Expr receiver = expr instanceof Expr.Field field ? field.receiver() : null;
      return List.of(new Location.Field(receiver, found.field().ref()));
    } else if (expr instanceof Expr.Local || expr instanceof Expr.Ghost) {
      return List.of(new Location.Local(expr));
    } else if (expr instanceof Expr.Parameter parameter) {
      // No caller sees a parameter change, so there is nothing to allow or to forbid.
      scope.unit().report(node.at(), Message.PARAMETER_IN_FRAME, parameter.name());
      return List.of();
    }
    throw new CompileError(node.at(), Message.NOT_A_LOCATION);
  }

  private Node withOurNames(Node node, Scope scope) {
    if (!(node instanceof Node.Select select)) {
      return node;
    }
    rejectRange(select.target());
    Word name = select.name();
    if (CONTENTS.contains(name.text())
        && names.qualifier(select.target(), scope) instanceof Names.OfValue of
        && Names.anyField(of.value().type(), name.text(), scope).isEmpty()
        && Names.anyField(of.value().type(), "objectState", scope).isPresent()
        && Stream.of("java/lang/Iterable", "java/util/Map", "java/lang/CharSequence")
            .anyMatch(
                kind -> scope.symbols().isSubtype(of.value().type(), new Type.ClassType(kind)))) {
      return new Node.Select(select.target(), new Word("objectState", name.at()), node.at());
    }
    return node;
  }

  FieldSymbol field(Node node, Scope scope) {
    FieldSymbol field = names.variable(node, scope).field();
    if (field == null) {
      throw new CompileError(node.at(), Message.EXPECTED, "a field", "another expression");
    }
    return field;
  }
}
