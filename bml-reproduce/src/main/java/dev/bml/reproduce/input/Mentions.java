package dev.bml.reproduce.input;

import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The constants, classes and static fields that a method, its contract and its callees speak of.
 * Inputs that tell its paths apart tend to be made of them.
 */
final class Mentions {
  private static final int MAX_METHODS = 60;

  private final Program program;
  private final Set<Long> numbers = new LinkedHashSet<>();
  private final Set<Double> fractions = new LinkedHashSet<>();
  private final Set<String> strings = new LinkedHashSet<>();
  private final Set<Type> types = new LinkedHashSet<>();
  private final Set<FieldInfo> statics = new LinkedHashSet<>();
  private final Set<MethodInfo> methods = new HashSet<>();
  private final Set<ClassInfo> classes = new HashSet<>();
  private final Deque<MethodInfo> open = new ArrayDeque<>();
  private boolean hasLambdas;

  Mentions(Program program, ClassInfo type, MethodInfo method) {
    this.program = program;
    add(method);
    addClauses(type);
    method
        .signature()
        .parameterTypes()
        .forEach(each -> program.hierarchy().known(each).ifPresent(this::addClauses));
    while (!open.isEmpty()) {
      try {
        scan(open.remove());
      } catch (MissingClassException | Unsupported absent) {
        // A run that needs what is missing says so.
      }
    }
  }

  List<Long> numbers() {
    return List.copyOf(numbers);
  }

  List<Double> fractions() {
    return List.copyOf(fractions);
  }

  List<String> strings() {
    return List.copyOf(strings);
  }

  /** The types that something is tested for or cast to. */
  Set<Type> types() {
    return types;
  }

  Set<FieldInfo> statics() {
    return statics;
  }

  boolean hasLambdas() {
    return hasLambdas;
  }

  private void add(@Nullable MethodInfo method) {
    if (method != null
        && !method.owner().isJdk()
        && methods.size() < MAX_METHODS
        && methods.add(method)) {
      open.add(method);
    }
  }

  private void addClauses(ClassInfo type) {
    for (ClassInfo above : program.hierarchy().supertypes(type)) {
      Specification spec = above.specification();
      if (spec != null && !above.isStub() && classes.add(above)) {
        spec.type().clauses().forEach(clause -> scan(clause.clause()));
        spec.type().represents().forEach(clause -> scan(clause.clause()));
      }
    }
  }

  private void scan(MethodInfo method) {
    for (Contract.Case each : program.contracts().of(method).cases()) {
      each.spec().premises().forEach(premise -> scan(premise.clause()));
      each.spec().ensures().forEach(this::scan);
      each.spec().signals().forEach(signals -> scan(signals.clause()));
    }
    for (CodeSpec.Point point : method.points()) {
      if (point.statement() instanceof Statement.Assign set) {
        Exprs.forEach(set.target(), this::note);
      }
      (point.statement() instanceof Statement.Loop loop
              ? loop.invariants()
              : point.statement().clauses())
          .forEach(this::scan);
    }
    method.instructions().forEach(this::note);
  }

  private void scan(Clause clause) {
    Exprs.forEach(clause.expr(), this::note);
  }

  private void note(Expr part) {
    if (part instanceof Expr.IntegerLiteral literal) {
      numbers.add(literal.value().longValue());
    } else if (part instanceof Expr.Unary sign
        && sign.operand() instanceof Expr.IntegerLiteral literal) {
      numbers.add(-literal.value().longValue());
    } else if (part instanceof Expr.FloatLiteral literal) {
      fractions.add(literal.value());
    } else if (part instanceof Expr.StringLiteral literal) {
      constant(literal.value());
    } else if (part instanceof Expr.InstanceOf test) {
      types.add(test.tested());
    } else if (part instanceof Expr.TypeLiteral literal) {
      types.add(literal.value());
    } else if (part instanceof Expr.Field read) {
      field(read.field().owner(), read.field().name());
    } else if (part instanceof Expr.Call call) {
      call(call.method().owner(), call.method().signature());
    }
  }

  private void note(AbstractInsnNode at) {
    if (at instanceof IntInsnNode push && at.getOpcode() != Opcodes.NEWARRAY) {
      constant(push.operand);
    } else if (at instanceof LdcInsnNode push) {
      constant(push.cst);
    } else if (at instanceof LookupSwitchInsnNode choice) {
      choice.keys.forEach(this::constant);
    } else if (at instanceof TableSwitchInsnNode choice) {
      IntStream.rangeClosed(choice.min, choice.max).forEach(this::constant);
    } else if (at.getOpcode() == Opcodes.CHECKCAST || at.getOpcode() == Opcodes.INSTANCEOF) {
      types.add(Type.ofInternalName(((TypeInsnNode) at).desc));
    } else if (at instanceof FieldInsnNode access) {
      field(access.owner, access.name);
    } else if (at instanceof MethodInsnNode call) {
      call(call.owner, new Signature(call.name, call.desc));
    }
    LambdaSite lambda = LambdaSite.of(at);
    if (lambda != null) {
      hasLambdas = true;
      call(lambda.method().owner(), lambda.method().signature());
    }
  }

  private void constant(Object value) {
    if (value instanceof Float || value instanceof Double) {
      fractions.add(((Number) value).doubleValue());
    } else if (value instanceof Number number) {
      numbers.add(number.longValue());
    } else if (value instanceof String text && text.length() <= Scalars.LONGEST_STRING) {
      strings.add(text);
    }
  }

  private void field(String owner, String name) {
    FieldInfo field = program.hierarchy().field(owner, name);
    if (!field.owner().isJdk()) {
      if (field.isStatic() && !field.isFinal() && !field.isModel()) {
        statics.add(field);
      }
      addClauses(field.owner());
    }
  }

  private void call(String owner, Signature signature) {
    program
        .hierarchy()
        .known(Type.ofInternalName(owner))
        .ifPresent(type -> add(program.hierarchy().resolve(type, signature)));
  }
}
