package dev.bml.attributes.check;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The classes and members that a specification names, which its class's code need not name. */
public final class Mentions {
  private final Set<String> classes = new TreeSet<>();
  private final Set<FieldRef> fields = new LinkedHashSet<>();
  private final Set<FieldRef> assignedFields = new LinkedHashSet<>();
  private final Set<MethodRef> methods = new LinkedHashSet<>();

  public Mentions(Specification spec) {
    ClassSpec type = spec.type();
    for (FieldSpec field : type.fields()) {
      if (field.kind() != FieldSpec.Kind.JAVA) {
        type(field.field().type());
      }
      clause(field.initializer());
      field.groups().forEach(this::field);
      field.maps().forEach(maps -> field(maps.group()));
      field.maps().forEach(maps -> location(maps.location()));
    }
    type.clauses().forEach(clause -> clause(clause.clause()));
    type.represents().forEach(represents -> field(represents.field()));
    type.represents().forEach(represents -> clause(represents.clause()));
    type.modelMethods().forEach(method -> contract(method.spec()));
    type.modelMethods().forEach(method -> clause(method.body()));
    spec.methods().values().forEach(this::contract);
    spec.code().values().forEach(code -> code.points().forEach(p -> statement(p.statement())));
  }

  /** The classes that are tested for, cast to, quantified over or declare a member that is used. */
  public Set<String> classes() {
    return Collections.unmodifiableSet(classes);
  }

  public Set<FieldRef> fields() {
    return Collections.unmodifiableSet(fields);
  }

  /** The fields that {@code set} statements write, which must be ghost fields. */
  public Set<FieldRef> assignedFields() {
    return Collections.unmodifiableSet(assignedFields);
  }

  public Set<MethodRef> methods() {
    return Collections.unmodifiableSet(methods);
  }

  private void contract(MethodSpec method) {
    for (SpecCase specCase : method.cases()) {
      specCase.premises().forEach(premise -> clause(premise.clause()));
      specCase.ensures().forEach(this::clause);
      specCase.signalsOnly().types().forEach(this::type);
      specCase.signals().forEach(signals -> type(signals.type()));
      specCase.signals().forEach(signals -> clause(signals.clause()));
      frame(specCase.assignable());
      frame(specCase.accessible());
      specCase.measuredBy().forEach(this::clause);
      specCase.diverges().forEach(this::clause);
    }
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Assert s) {
      clause(s.clause());
    } else if (statement instanceof Statement.Assume s) {
      clause(s.clause());
    } else if (statement instanceof Statement.Assign s) {
      expr(s.target());
      Expr target = s.target();
      while (target instanceof Expr.Element element) {
        target = element.array();
      }
      if (target instanceof Expr.Field assigned) {
        assignedFields.add(assigned.field());
      }
      clause(s.value());
    } else if (statement instanceof Statement.Loop s) {
      s.invariants().forEach(this::clause);
      frame(s.frame());
      s.decreases().forEach(this::clause);
    }
  }

  private void clause(@Nullable Clause clause) {
    if (clause != null) {
      expr(clause.expr());
    }
  }

  private void frame(@Nullable Frame frame) {
    if (frame != null) {
      frame.locations().forEach(this::location);
    }
  }

  private void location(Location location) {
    expr(new Expr.NotModified(List.of(location)));
  }

  private void expr(Expr expr) {
    if (expr instanceof Expr.Field e) {
      field(e.field());
    } else if (expr instanceof Expr.Call e) {
      method(e.method());
    } else if (expr instanceof Expr.New e) {
      method(e.constructor());
    } else if (expr instanceof Expr.InstanceOf e) {
      type(e.tested());
    } else if (expr instanceof Expr.ClassLiteral e) {
      type(e.value());
    } else if (expr instanceof Expr.TypeLiteral e) {
      type(e.value());
    } else if (expr instanceof Expr.Cast
        || expr instanceof Expr.NewArray
        || expr instanceof Expr.ArrayLiteral) {
      type(expr.type());
    } else if (expr instanceof Expr.Quantified e) {
      e.variables().forEach(variable -> type(variable.type()));
    } else if (expr instanceof Expr.NotModified e) {
      for (Location location : e.locations()) {
        if (location instanceof Location.Field l) {
          field(l.field());
        } else if (location instanceof Location.AllStatics l) {
          classes.add(l.owner());
        }
      }
    }
    for (Expr child : Exprs.children(expr)) {
      expr(child);
    }
  }

  private void field(FieldRef field) {
    fields.add(field);
    classes.add(field.owner());
  }

  private void method(MethodRef method) {
    if (!method.owner().startsWith("[")) {
      methods.add(method);
      classes.add(method.owner());
    }
  }

  private void type(Type type) {
    if (type instanceof Type.ArrayType array) {
      type(array.element());
    } else if (type instanceof Type.ClassType named) {
      classes.add(named.name());
    }
  }
}
