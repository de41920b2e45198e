package dev.bml.compiler.assemble;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.SpecCase.Behavior;
import dev.bml.attributes.Type;
import dev.bml.attributes.Visibility;
import dev.bml.compiler.desugar.NestedCases;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.TypeScope;
import dev.bml.compiler.resolve.Typer;
import dev.bml.compiler.resolve.Value;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.MethodSymbol;
import dev.bml.compiler.syntax.Case;
import dev.bml.compiler.syntax.Header;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the contract of one method. */
final class Contracts {
  private final MethodSymbol method;
  private final Header header;
  private final boolean isPure;
  private final Scope scope;
  private final List<MethodSpec.Parameter> parameters = new ArrayList<>();

  /** The declared parameters start at index {@code first} of the descriptor. */
  Contracts(
      Draft draft,
      TypeScope types,
      MethodSymbol method,
      Header header,
      List<MethodSpec.Parameter> declared,
      int first) {
    this.method = method;
    this.header = header;
    Defaults defaults = draft.defaults.with(header.modifiers());
    this.isPure = defaults.isPure();
    Scope inside =
        draft
            .scope(types.with(method.typeParameters()))
            .with(defaults.arithmetic())
            .staticIf(method.isStatic())
            .inConstructor(method.isConstructor())
            .withResult(
                new Value(new Expr.Result(method.signature().returnType()), method.result()));
    List<Type> erased = method.signature().parameterTypes();
    for (int i = 0; i < erased.size(); i++) {
      if (i < first || i >= first + declared.size()) {
        parameters.add(new MethodSpec.Parameter("$" + i, Nullness.UNMARKED));
      } else {
        MethodSpec.Parameter parameter = declared.get(i - first);
        parameters.add(parameter);
        Expr read = new Expr.Parameter(i, parameter.name(), erased.get(i));
        inside = inside.bind(parameter.name(), new Value(read, method.parameters().get(i - first)));
      }
    }
    this.scope = inside;
  }

  /** The scope with the parameters. */
  Scope scope() {
    return scope;
  }

  MethodSpec toSpec(Range name, Nullness result) {
    List<SpecCase> cases = new ArrayList<>();
    Visibility ofMethod = header.modifiers().visibility(Defaults.visibility(method.access()));
    for (Case nested : header.cases()) {
      Visibility visibility =
          nested
              .modifiers()
              .visibility(
                  nested.behavior() == Behavior.LIGHTWEIGHT ? ofMethod : Visibility.PACKAGE);
      scope
          .unit()
          .attempt(
              nested.at(),
              () ->
                  NestedCases.flatten(nested)
                      .forEach(
                          flat ->
                              cases.add(
                                  new CaseBuilder(flat, method, isPure, scope).build(visibility))));
    }
    return new MethodSpec(
        scope.unit().span(name), Defaults.recorded(header.modifiers()), parameters, result, cases);
  }

  static Type.ClassType exception(TypeName name, TypeScope types) {
    JavaType type = types.resolve(name);
    if (!types.symbols().isSubtype(type, Type.ClassType.THROWABLE)) {
      throw new CompileError(
          name.at(), Message.WRONG_KIND_OF_TYPE, "an exception class", type.show());
    }
    return (Type.ClassType) type.erasure();
  }

  /** Several frames of one kind allow what any of them allows. */
  static Frame union(@Nullable Frame earlier, List<Location> more, Span span) {
    Set<Location> all = new LinkedHashSet<>(earlier == null ? List.of() : earlier.locations());
    all.addAll(more);
    Location everything = new Location.Everything();
    return new Frame(
        all.contains(everything) ? List.of(everything) : List.copyOf(all),
        earlier == null ? span : earlier.span());
  }

  /** Reports each location that is wrong, not only the first. */
  static List<Location> locations(List<Node> nodes, Scope scope) {
    List<Location> locations = new ArrayList<>();
    for (Node node : nodes) {
      scope.unit().attempt(node.at(), () -> locations.addAll(Typer.locationsOf(node, scope)));
    }
    return locations;
  }
}
