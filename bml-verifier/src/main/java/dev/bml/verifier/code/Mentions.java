package dev.bml.verifier.code;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The fields, arrays, classes and methods that specifications mention. */
public final class Mentions {
  private final Program program;
  private final Set<Part> parts = new LinkedHashSet<>();
  private final Set<ClassInfo> classes = new LinkedHashSet<>();
  private final Set<Contract> called = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Program.Target> calls = new ArrayList<>();

  public Mentions(Program program) {
    this.program = program;
  }

  /** The expressions of a contract, with the bodies of its model methods. */
  public static List<Expr> expressions(Contract contract) {
    List<Expr> all = new ArrayList<>();
    for (Contract.Case each : contract.cases()) {
      each.spec().premises().forEach(premise -> all.add(premise.clause().expr()));
      each.spec().ensures().forEach(clause -> all.add(clause.expr()));
      each.spec().signals().forEach(signals -> all.add(signals.clause().expr()));
    }
    ClassSpec.ModelMethod model = contract.method().model();
    if (model != null && model.body() != null) {
      all.add(model.body().expr());
    }
    return all;
  }

  public Mentions add(Contract contract) {
    expressions(contract).forEach(this::add);
    return this;
  }

  public Mentions add(Expr expr) {
    Exprs.forEach(
        expr,
        part -> {
          if (part instanceof Expr.Field read) {
            FieldInfo field = program.hierarchy().field(read.field());
            parts.add(new Part.Field(field));
            classes.add(field.owner());
          } else if (part instanceof Expr.Element element) {
            parts.add(Part.elementsOf(element.type()));
          } else if (part instanceof Expr.NonNullElements) {
            parts.add(Part.elementsOf(Type.ClassType.OBJECT));
          } else if (part instanceof Expr.InvariantFor of) {
            program.hierarchy().known(of.operand().type()).ifPresent(classes::add);
          } else if (part instanceof Expr.Call call) {
            Program.Target target =
                program.target(call.method(), null, call.receiver() != null && !call.special());
            if (target != null && called.add(target.contract())) {
              calls.add(target);
              classes.add(target.contract().type());
            }
          }
        });
    return this;
  }

  public Set<Part> parts() {
    return parts;
  }

  public Set<ClassInfo> classes() {
    return classes;
  }

  public List<Program.Target> calls() {
    return calls;
  }
}
