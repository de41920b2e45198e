package dev.bml.compiler.assemble;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.SpecCase.Behavior;
import dev.bml.attributes.Type.ClassType;
import dev.bml.attributes.Visibility;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.resolve.Place;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.Typer;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.resolve.Value;
import dev.bml.compiler.symbols.MethodSymbol;
import dev.bml.compiler.syntax.Case;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.MethodClause;
import dev.bml.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds one flat specification case, and writes out its defaults. */
final class CaseBuilder {
  private static final ClassType RUNTIME_EXCEPTION = new ClassType("java/lang/RuntimeException");

  private final Case source;
  private final MethodSymbol method;
  private final boolean isPure;
  private final Unit unit;
  private final List<SpecCase.Premise> premises = new ArrayList<>();
  private final List<Clause> ensures = new ArrayList<>();
  private final List<SpecCase.Signals> signals = new ArrayList<>();
  private final List<Clause> measuredBy = new ArrayList<>();
  private final List<Clause> diverges = new ArrayList<>();
  private Scope scope;
  private SpecCase.@Nullable SignalsOnly signalsOnly;
  private @Nullable Frame assignable;
  private @Nullable Frame accessible;

  CaseBuilder(Case source, MethodSymbol method, boolean isPure, Scope scope) {
    this.source = source;
    this.method = method;
    this.isPure = isPure;
    this.scope = scope;
    this.unit = scope.unit();
  }

  SpecCase build(Visibility visibility) {
    Span span = unit.span(source.at());
    if (source.behavior() == Behavior.EXCEPTIONAL) {
      ensures.add(new Clause(Expr.BooleanLiteral.FALSE, span));
    }
    source.clauses().forEach(clause -> unit.attempt(clause.keyword().at(), () -> add(clause)));
    if (source.behavior() == Behavior.NORMAL) {
      signalsOnly = new SpecCase.SignalsOnly(List.of(), false, span);
    } else if (signalsOnly == null) {
      Set<ClassType> allowed = new LinkedHashSet<>(method.thrown());
      allowed.add(RUNTIME_EXCEPTION);
      signalsOnly = new SpecCase.SignalsOnly(List.copyOf(allowed), false, span);
    }
    return new SpecCase(
        source.behavior(),
        visibility,
        span,
        premises,
        ensures,
        signalsOnly,
        signals,
        frame(span),
        accessible,
        measuredBy,
        diverges);
  }

  private Frame frame(Span ofCase) {
    if (assignable == null) {
      return new Frame(isPure ? List.of() : List.of(new Location.Everything()), ofCase);
    } else if (isPure && !method.isConstructor() && !assignable.locations().isEmpty()) {
      unit.log().report(assignable.span(), Message.PURE_FRAME);
    }
    return isPure ? new Frame(List.of(), assignable.span()) : assignable;
  }

  private Scope atEntry(Place place) {
    return method.isConstructor() ? scope.at(place).with(Scope.Receiver.NOT_YET) : scope.at(place);
  }

  private void add(MethodClause clause) {
    if (clause instanceof MethodClause.Condition condition) {
      condition(condition);
    } else if (clause instanceof MethodClause.Listing listing) {
      listing(listing);
    } else if (clause instanceof MethodClause.Old old) {
      Value.Binding binding = Typer.binding(old.variable(), atEntry(Place.ENTRY));
      Span span = unit.span(Objects.requireNonNull(old.variable().value()).at());
      premises.add(new SpecCase.Premise(binding.variable(), new Clause(binding.value(), span)));
      scope = scope.bind(binding);
    } else if (clause instanceof MethodClause.Signals thrown) {
      warnIfIn(Behavior.NORMAL, clause);
      signals(thrown);
    } else if (clause instanceof MethodClause.SignalsOnly only) {
      if (!only.types().isEmpty()) {
        warnIfIn(Behavior.NORMAL, clause);
      }
      signalsOnly(only);
    }
  }

  private void warnIfIn(Behavior behavior, MethodClause clause) {
    if (source.behavior() == behavior) {
      String where = behavior.name().toLowerCase(Locale.ROOT) + "_behavior";
      unit.report(clause.keyword().at(), Message.NEVER_APPLIES, clause.keyword().text(), where);
    }
  }

  private void condition(MethodClause.Condition clause) {
    Node predicate = clause.predicate();
    if (clause.kind() == Keyword.REQUIRES) {
      premises.add(
          new SpecCase.Premise(null, Typer.predicate(predicate, atEntry(Place.PRECONDITION))));
    } else if (clause.kind() == Keyword.ENSURES) {
      warnIfIn(Behavior.EXCEPTIONAL, clause);
      ensures.add(Typer.predicate(predicate, scope.at(Place.POSTCONDITION)));
    } else {
      Clause when = Typer.predicate(predicate, atEntry(Place.ENTRY));
      if (!when.expr().equals(Expr.BooleanLiteral.TRUE)) {
        unit.report(clause.keyword().at(), Message.DIVERGES_UNCHECKED);
      }
      diverges.add(when);
    }
  }

  private void listing(MethodClause.Listing clause) {
    if (clause.kind() == Keyword.MEASURED_BY) {
      clause.items().forEach(item -> measuredBy.add(Typer.measure(item, atEntry(Place.ENTRY))));
      return;
    }
    List<Location> locations = Contracts.locations(clause.items(), scope.at(Place.ENTRY));
    if (clause.kind() == Keyword.ASSIGNABLE) {
      assignable = Contracts.union(assignable, locations, unit.span(clause.at()));
    } else {
      accessible = Contracts.union(accessible, locations, unit.span(clause.at()));
    }
  }

  private void signals(MethodClause.Signals clause) {
    ClassType type = Contracts.exception(clause.type(), scope.types());
    String name = clause.name() == null ? "\\exception" : clause.name().text();
    Value thrown = new Value(new Expr.Thrown(name, type));
    Scope inside = scope.at(Place.SIGNALS).withThrown(thrown).bind(name, thrown);
    signals.add(new SpecCase.Signals(type, Typer.predicate(clause.predicate(), inside)));
  }

  /** Each such clause must hold, so a second one narrows the first. */
  private void signalsOnly(MethodClause.SignalsOnly clause) {
    List<ClassType> types =
        clause.types().stream().map(name -> Contracts.exception(name, scope.types())).toList();
    if (signalsOnly != null) {
      List<ClassType> earlier = signalsOnly.types();
      types = Stream.concat(within(types, earlier), within(earlier, types)).distinct().toList();
    }
    signalsOnly = new SpecCase.SignalsOnly(types, true, unit.span(clause.at()));
  }

  private Stream<ClassType> within(List<ClassType> types, List<ClassType> bounds) {
    return types.stream()
        .filter(type -> bounds.stream().anyMatch(bound -> unit.symbols().isSubtype(type, bound)));
  }
}
