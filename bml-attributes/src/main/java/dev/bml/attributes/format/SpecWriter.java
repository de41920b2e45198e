package dev.bml.attributes.format;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Writes the specifications of classes, methods and code. */
final class SpecWriter {
  private final Output out;
  private final ExprWriter exprs;

  SpecWriter(Output out) {
    this.out = out;
    this.exprs = new ExprWriter(out);
  }

  void type(ClassSpec spec) {
    span(spec.span());
    modifiers(spec.modifiers());
    out.list(spec.fields(), this::field);
    out.list(spec.clauses(), this::typeClause);
    out.list(spec.represents(), this::represents);
    out.list(spec.modelMethods(), this::modelMethod);
  }

  /** What version 2 adds to a class. It is written last, when the version is known. */
  void additions(ClassSpec spec) {
    if (!spec.footprints().isEmpty()
        || spec.modelMethods().stream().anyMatch(method -> method.steps() != null)) {
      out.needsVersion2();
    }
    if (out.version() >= 2) {
      out.list(
          spec.footprints(),
          footprint -> {
            out.optional(footprint.field(), exprs::field);
            frame(footprint.frame());
          });
      spec.modelMethods().forEach(method -> out.optional(method.steps(), this::steps));
    }
  }

  private void steps(List<ModelStep> steps) {
    out.list(steps, this::step);
  }

  private void step(ModelStep step) {
    if (step instanceof ModelStep.Do s) {
      out.number(Tags.STEP_DO);
      statement(s.statement());
    } else if (step instanceof ModelStep.If s) {
      out.number(Tags.STEP_IF);
      clause(s.condition());
      steps(s.then());
      steps(s.otherwise());
    } else if (step instanceof ModelStep.While s) {
      out.number(Tags.STEP_WHILE);
      loop(s.head());
      clause(s.condition());
      steps(s.body());
    } else {
      out.number(Tags.STEP_RETURN);
      out.optional(((ModelStep.Return) step).value(), this::clause);
    }
  }

  void member(Specification spec, Signature signature) {
    out.optional(spec.methods().get(signature), this::method);
    CodeSpec code = spec.code().get(signature);
    out.number(
        code == null
            ? Tags.CODE_NONE
            : code.addedCasts().isEmpty() ? Tags.CODE_POINTS : Tags.CODE_POINTS_AND_CASTS);
    if (code != null) {
      out.list(code.points(), this::point);
      if (!code.addedCasts().isEmpty()) {
        out.list(code.addedCasts(), out::number);
      }
    }
  }

  private void field(FieldSpec spec) {
    exprs.field(spec.field());
    out.tag(TagTable.FIELD_KIND, spec.kind());
    out.flag(spec.isStatic());
    out.flag(spec.isFinal());
    out.tag(TagTable.VISIBILITY, spec.visibility());
    span(spec.span());
    nullness(spec.nullness());
    out.optional(spec.initializer(), this::clause);
    out.list(spec.groups(), exprs::field);
    out.list(spec.maps(), this::maps);
  }

  private void maps(FieldSpec.Maps maps) {
    exprs.location(maps.location());
    exprs.field(maps.group());
  }

  private void typeClause(ClassSpec.TypeClause clause) {
    out.tag(TagTable.CLAUSE_KIND, clause.kind());
    out.flag(clause.isStatic());
    out.tag(TagTable.VISIBILITY, clause.visibility());
    clause(clause.clause());
  }

  private void represents(ClassSpec.Represents represents) {
    exprs.field(represents.field());
    out.flag(represents.suchThat());
    clause(represents.clause());
  }

  private void modelMethod(ClassSpec.ModelMethod method) {
    out.signature(method.signature());
    out.flag(method.isStatic());
    out.tag(TagTable.VISIBILITY, method.visibility());
    method(method.spec());
    out.optional(method.body(), this::clause);
  }

  private void method(MethodSpec spec) {
    span(spec.span());
    modifiers(spec.modifiers());
    out.list(spec.parameters(), this::parameter);
    nullness(spec.result());
    out.list(spec.cases(), this::specCase);
  }

  private void parameter(MethodSpec.Parameter parameter) {
    out.string(parameter.name());
    nullness(parameter.nullness());
  }

  private void specCase(SpecCase spec) {
    out.tag(TagTable.BEHAVIOR, spec.behavior());
    out.tag(TagTable.VISIBILITY, spec.visibility());
    span(spec.span());
    out.list(spec.premises(), this::premise);
    out.list(spec.ensures(), this::clause);
    out.list(spec.signalsOnly().types(), out::type);
    out.flag(spec.signalsOnly().written());
    span(spec.signalsOnly().span());
    out.list(spec.signals(), this::signals);
    frame(spec.assignable());
    out.optional(spec.accessible(), this::frame);
    out.list(spec.measuredBy(), this::clause);
    out.list(spec.diverges(), this::clause);
  }

  private void premise(SpecCase.Premise premise) {
    out.optional(premise.variable(), exprs::declaration);
    clause(premise.clause());
  }

  private void signals(SpecCase.Signals signals) {
    out.type(signals.type());
    clause(signals.clause());
  }

  private void point(CodeSpec.Point point) {
    out.list(point.edges(), this::edge);
    statement(point.statement());
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Assert s) {
      out.number(Tags.STATEMENT_ASSERT);
      clause(s.clause());
    } else if (statement instanceof Statement.Assume s) {
      out.number(Tags.STATEMENT_ASSUME);
      clause(s.clause());
    } else if (statement instanceof Statement.Assign s) {
      out.number(Tags.STATEMENT_ASSIGN);
      exprs.expr(s.target());
      clause(s.value());
    } else if (statement instanceof Statement.Loop s) {
      out.number(Tags.STATEMENT_LOOP);
      loop(s);
    } else if (statement instanceof Statement.Check s) {
      out.addedTag(Tags.STATEMENT_CHECK);
      clause(s.clause());
    } else if (statement instanceof Statement.Show s) {
      out.addedTag(Tags.STATEMENT_SHOW);
      out.list(s.clauses(), this::clause);
    } else if (statement instanceof Statement.Use s) {
      out.addedTag(Tags.STATEMENT_USE);
      clause(s.call());
    } else if (statement instanceof Statement.Havoc s) {
      out.addedTag(Tags.STATEMENT_HAVOC);
      frame(s.frame());
    } else if (statement instanceof Statement.Halt s) {
      out.addedTag(Tags.STATEMENT_HALT);
      span(s.span());
    } else if (statement instanceof Statement.Label s) {
      out.addedTag(Tags.STATEMENT_LABEL);
      out.number(s.id());
      out.string(s.name());
      span(s.span());
    } else {
      Statement.BlockEnd end = (Statement.BlockEnd) statement;
      out.addedTag(Tags.STATEMENT_BLOCK_END);
      out.number(end.label());
      clause(end.applies());
      out.flag(end.isNormal());
      out.list(end.ensures(), this::clause);
      out.optional(end.frame(), this::frame);
    }
  }

  private void loop(Statement.Loop loop) {
    span(loop.span());
    out.list(loop.invariants(), this::clause);
    out.optional(loop.frame(), this::frame);
    out.list(loop.decreases(), this::clause);
  }

  private void edge(Edge edge) {
    if (edge instanceof Edge.Entry) {
      numbers(Tags.EDGE_ENTRY);
    } else if (edge instanceof Edge.Next e) {
      numbers(Tags.EDGE_NEXT, e.instruction());
    } else if (edge instanceof Edge.Jump e) {
      numbers(Tags.EDGE_JUMP, e.instruction());
    } else if (edge instanceof Edge.Case e) {
      numbers(Tags.EDGE_CASE, e.instruction(), e.key());
    } else if (edge instanceof Edge.Default e) {
      numbers(Tags.EDGE_DEFAULT, e.instruction());
    } else if (edge instanceof Edge.Handler e) {
      numbers(Tags.EDGE_HANDLER, e.row());
    } else {
      numbers(Tags.EDGE_AFTER, ((Edge.After) edge).point());
    }
  }

  private void frame(Frame frame) {
    out.list(frame.locations(), exprs::location);
    span(frame.span());
  }

  private void clause(Clause clause) {
    exprs.expr(clause.expr());
    span(clause.span());
    out.list(clause.conjuncts(), this::span);
  }

  private void span(Span span) {
    out.string(span.file());
    numbers(span.line(), span.column(), span.length());
  }

  private void nullness(Nullness nullness) {
    out.list(nullness.levels(), mark -> out.tag(TagTable.MARK, mark));
  }

  /** Sorted, since a set's own order changes from run to run. */
  private void modifiers(Set<Modifier> modifiers) {
    out.list(
        modifiers.stream().sorted(Comparator.comparing(TagTable.MODIFIER::tag)).toList(),
        modifier -> out.tag(TagTable.MODIFIER, modifier));
  }

  private void numbers(int... numbers) {
    for (int number : numbers) {
      out.number(number);
    }
  }
}
