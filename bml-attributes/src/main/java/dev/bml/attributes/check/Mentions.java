package dev.bml.attributes.check;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes and members that a specification names, which its class's code need not name. */
public final class Mentions {
  private final MentionCollector named = new MentionCollector();
  private final Set<FieldRef> assignedFields = new LinkedHashSet<>();

  public Mentions(Specification spec) {
    ClassSpec type = spec.type();
    for (FieldSpec field : type.fields()) {
      if (field.kind() != FieldSpec.Kind.JAVA) {
        named.type(field.field().type());
      }
      clause(field.initializer());
      field.groups().forEach(named::field);
      field.maps().forEach(maps -> named.field(maps.group()));
      field.maps().forEach(maps -> location(maps.location()));
    }
    type.clauses().forEach(clause -> clause(clause.clause()));
    type.represents().forEach(represents -> named.field(represents.field()));
    type.represents().forEach(represents -> clause(represents.clause()));
    type.modelMethods().forEach(method -> contract(method.spec()));
    type.modelMethods().forEach(method -> clause(method.body()));
    type.modelMethods().stream()
        .flatMap(method -> Stream.ofNullable(method.steps()))
        .flatMap(List::stream)
        .flatMap(ModelStep::flattened)
        .forEach(step -> step.clauses().forEach(this::clause));
    for (ClassSpec.Footprint footprint : type.footprints()) {
      Stream.ofNullable(footprint.field()).forEach(named::field);
      frame(footprint.frame());
    }
    spec.methods().values().forEach(this::contract);
    spec.code().values().forEach(code -> code.points().forEach(p -> statement(p.statement())));
  }

  /** The classes that are tested for, cast to, quantified over or declare a member that is used. */
  public Set<String> classes() {
    return named.classes();
  }

  public Set<FieldRef> fields() {
    return named.fields();
  }

  /** The fields that {@code set} statements write, which must be ghost fields. */
  public Set<FieldRef> assignedFields() {
    return Collections.unmodifiableSet(assignedFields);
  }

  public Set<MethodRef> methods() {
    return named.methods();
  }

  private void contract(MethodSpec method) {
    for (SpecCase specCase : method.cases()) {
      specCase.premises().forEach(premise -> clause(premise.clause()));
      specCase.ensures().forEach(this::clause);
      specCase.signalsOnly().types().forEach(named::type);
      specCase.signals().forEach(signals -> named.type(signals.type()));
      specCase.signals().forEach(signals -> clause(signals.clause()));
      frame(specCase.assignable());
      frame(specCase.accessible());
      specCase.measuredBy().forEach(this::clause);
      specCase.diverges().forEach(this::clause);
    }
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Assign s) {
      named.expr(s.target());
      Expr target = s.target();
      while (target instanceof Expr.Element element) {
        target = element.array();
      }
      if (target instanceof Expr.Field assigned) {
        assignedFields.add(assigned.field());
      }
    } else if (statement instanceof Statement.Loop s) {
      frame(s.frame());
    } else if (statement instanceof Statement.Havoc s) {
      frame(s.frame());
    } else if (statement instanceof Statement.BlockEnd s) {
      frame(s.frame());
    }
    statement.clauses().forEach(this::clause);
  }

  private void clause(@Nullable Clause clause) {
    if (clause != null) {
      named.expr(clause.expr());
    }
  }

  private void frame(@Nullable Frame frame) {
    if (frame != null) {
      frame.locations().forEach(this::location);
    }
  }

  private void location(Location location) {
    named.expr(new Expr.NotModified(List.of(location)));
  }
}
