package dev.bml.attributes.print;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Proofs;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.attributes.Visibility;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.EmbeddedProofs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Prints all the BML of a class. Lines end in {@code \n}. */
public final class Dump {
  private final Lines lines;
  private final String className;
  private final Map<Signature, MethodNode> declared = new LinkedHashMap<>();
  private final boolean withCode;
  private final Map<Signature, ProofDump> proofs = new HashMap<>();

  private Dump(String origin, String className, @Nullable ClassNode node, boolean withCode) {
    this.lines = new Lines(origin);
    this.className = className;
    this.withCode = withCode;
    if (node != null) {
      node.methods.forEach(method -> declared.put(new Signature(method.name, method.desc), method));
    }
  }

  /**
   * The specified methods in the order of the class file or, with code, all its methods.
   *
   * @throws BadInputException if the class or its specification cannot be read
   */
  public static String of(ClassFile file, boolean withCode) {
    Specification spec = file.specification().orElse(null);
    ClassNode node = spec != null || withCode ? file.node() : null;
    return new Dump(file.origin(), file.header().name(), node, withCode).print(keyword(file), spec);
  }

  /** The class with its code, and each assertion of its proofs at its instruction. */
  public static String withProofs(ClassFile file) {
    Proofs stored = EmbeddedProofs.read(file).orElse(null);
    if (stored == null) {
      return of(file, true) + "\n  // no proofs\n";
    }
    Dump dump = new Dump(file.origin(), file.header().name(), file.node(), true);
    List<Proofs.Method> others = new ArrayList<>();
    for (Proofs.Method proof : stored.methods()) {
      MethodNode node =
          proof.owner().equals(dump.className) ? dump.declared.get(proof.signature()) : null;
      if (node == null || dump.proofs.containsKey(proof.signature())) {
        others.add(proof);
      } else {
        dump.proofs.put(proof.signature(), new ProofDump(dump.lines, stored.nodes(), proof, node));
      }
    }
    dump.lines.add(
        0, "// proofs in calculus " + stored.calculus() + ", made with " + stored.policy());
    dump.print(keyword(file), file.specification().orElse(null));
    for (Proofs.Method proof : others) {
      dump.lines.blank();
      dump.lines.add(
          1,
          "proof of "
              + proof.owner().replace('/', '.')
              + "."
              + proof.signature().name()
              + proof.signature().descriptor());
      ProofDump alone = new ProofDump(dump.lines, stored.nodes(), proof, null);
      alone.facts();
      alone.upTo(Integer.MAX_VALUE);
    }
    return dump.lines.toString();
  }

  private static String keyword(ClassFile file) {
    return (file.header().access() & Opcodes.ACC_INTERFACE) != 0 ? "interface " : "class ";
  }

  public static String of(Specification spec) {
    return new Dump(spec.type().span().file(), spec.className(), null, false).print("class ", spec);
  }

  private String print(String keyword, @Nullable Specification spec) {
    String title = keyword + className.replace('/', '.');
    if (spec == null) {
      lines.add(0, title + "  // no specification");
      declared.keySet().forEach(signature -> method(signature, null, null));
      return lines.toString();
    }
    ClassSpec type = spec.type();
    lines.add(
        0,
        words(type.modifiers()) + title + "  // " + type.span().file() + ":" + type.span().line());
    type.fields().forEach(this::field);
    type.clauses().forEach(this::typeClause);
    for (ClassSpec.Represents r : type.represents()) {
      lines.clause(
          1, "represents " + r.field().name() + (r.suchThat() ? " \\such_that" : " ="), r.clause());
    }
    for (ClassSpec.Footprint footprint : type.footprints()) {
      FieldRef field = footprint.field();
      lines.frame(
          1, "accessible " + (field == null ? "\\inv" : field.name()) + ":", footprint.frame());
    }
    type.modelMethods().forEach(this::modelMethod);
    Set<Signature> methods = new LinkedHashSet<>(declared.keySet());
    methods.addAll(spec.methods().keySet());
    methods.addAll(spec.code().keySet());
    methods.forEach(method -> method(method, spec.methods().get(method), spec.code().get(method)));
    return lines.toString();
  }

  private void field(FieldSpec field) {
    String head =
        word(field.visibility())
            + (field.isStatic() ? "static " : "")
            + (field.isFinal() ? "final " : "")
            + (field.kind() == FieldSpec.Kind.JAVA ? "" : lower(field.kind()) + " ")
            + typed(field.field().type(), field.nullness())
            + " "
            + field.field().name();
    Clause initializer = field.initializer();
    lines.add(
        1,
        head + (initializer == null ? "" : " = " + BmlPrinter.print(initializer.expr())) + ";",
        field.span());
    field.groups().forEach(group -> lines.add(2, "in " + group.name() + ";"));
    for (FieldSpec.Maps maps : field.maps()) {
      lines.add(
          2, "maps " + BmlPrinter.print(maps.location()) + " \\into " + maps.group().name() + ";");
    }
  }

  private void typeClause(ClassSpec.TypeClause clause) {
    boolean saysStatic = clause.isStatic() && clause.kind() != ClassSpec.ClauseKind.AXIOM;
    lines.clause(
        1,
        word(clause.visibility())
            + (saysStatic ? "static " : "")
            + (clause.kind() == ClassSpec.ClauseKind.OWNED ? "rep" : lower(clause.kind())),
        clause.clause());
  }

  private void modelMethod(ClassSpec.ModelMethod method) {
    lines.blank();
    contract(
        word(method.visibility()) + (method.isStatic() ? "static model " : "model "),
        method.signature(),
        method.spec());
    Clause body = method.body();
    List<ModelStep> steps = method.steps();
    if (steps != null) {
      new StatementDump(lines).steps(2, steps);
    } else if (body != null) {
      lines.clause(2, "return", body);
    }
  }

  private void method(Signature signature, @Nullable MethodSpec spec, @Nullable CodeSpec code) {
    if (spec == null && (code == null || code.points().isEmpty()) && !withCode) {
      return;
    }
    MethodNode node = declared.get(signature);
    String prefix = node != null && (node.access & Opcodes.ACC_STATIC) != 0 ? "static " : "";
    lines.blank();
    if (spec == null) {
      lines.add(1, prefix + heading(signature, null));
    } else {
      contract(prefix, signature, spec);
    }
    CodeDump body = new CodeDump(lines, code == null ? new CodeSpec(List.of()) : code);
    ProofDump proof = proofs.get(signature);
    if (node == null) {
      body.points();
    } else if (proof == null) {
      body.print(node, withCode, instruction -> {});
    } else {
      proof.facts();
      body.print(node, withCode, proof::upTo);
      proof.upTo(Integer.MAX_VALUE);
    }
  }

  private void contract(String prefix, Signature signature, MethodSpec spec) {
    lines.add(1, prefix + words(spec.modifiers()) + heading(signature, spec), spec.span());
    for (int i = 0; i < spec.cases().size(); i++) {
      if (i > 0) {
        lines.add(2, "also");
      }
      specCase(spec.cases().get(i));
    }
  }

  private String heading(Signature signature, @Nullable MethodSpec spec) {
    List<Type> types = signature.parameterTypes();
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < types.size(); i++) {
      if (spec == null || i >= spec.parameters().size()) {
        parameters.add(Atoms.name(types.get(i)));
      } else {
        MethodSpec.Parameter parameter = spec.parameters().get(i);
        parameters.add(typed(types.get(i), parameter.nullness()) + " " + parameter.name());
      }
    }
    return switch (signature.name()) {
      case "<init>" -> Atoms.name(new Type.ClassType(className)) + parameters;
      case "<clinit>" -> "initializer";
      default ->
          typed(signature.returnType(), spec == null ? Nullness.UNMARKED : spec.result())
              + " "
              + signature.name()
              + parameters;
    };
  }

  private void specCase(SpecCase spec) {
    int level = 2;
    if (spec.behavior() != SpecCase.Behavior.LIGHTWEIGHT) {
      String kind =
          spec.behavior() == SpecCase.Behavior.BEHAVIOR ? "" : lower(spec.behavior()) + "_";
      lines.add(level++, word(spec.visibility()) + kind + "behavior", spec.span());
    }
    for (SpecCase.Premise premise : spec.premises()) {
      Variable variable = premise.variable();
      lines.clause(
          level,
          variable == null ? "requires" : "old " + Atoms.declaration(variable) + " =",
          premise.clause());
    }
    lines.clauses(level, "measured_by", spec.measuredBy());
    lines.clauses(level, "diverges", spec.diverges());
    lines.frame(level, "accessible", spec.accessible());
    lines.frame(level, "assignable", spec.assignable());
    lines.clauses(level, "ensures", spec.ensures());
    List<String> thrown = spec.signalsOnly().types().stream().map(Atoms::name).toList();
    lines.add(
        level,
        "signals_only "
            + (thrown.isEmpty() ? "\\nothing" : String.join(", ", thrown))
            + ";"
            + (spec.signalsOnly().written() ? "" : "  // default"));
    for (SpecCase.Signals signals : spec.signals()) {
      lines.clause(
          level,
          "signals (" + Atoms.name(signals.type()) + exceptionName(signals) + ")",
          signals.clause());
    }
  }

  private static String exceptionName(SpecCase.Signals signals) {
    List<String> names = new ArrayList<>();
    Exprs.forEach(
        signals.clause().expr(),
        expr -> {
          if (expr instanceof Expr.Thrown thrown) {
            names.add(thrown.name());
          }
        });
    return names.isEmpty() ? "" : " " + names.get(0);
  }

  /** Marks on an array stand before their brackets, as Java's type annotations do. */
  private static String typed(Type type, Nullness nullness) {
    StringBuilder brackets = new StringBuilder();
    Type element = type;
    int level = 0;
    for (; element instanceof Type.ArrayType array; level++) {
      String mark = word(nullness.at(level));
      brackets.append(mark.isEmpty() ? "" : " " + mark).append("[]");
      element = array.element();
    }
    String arguments =
        nullness.levels().stream()
            .skip(level + 1L)
            .map(mark -> word(mark) + "?")
            .collect(Collectors.joining(", "));
    return word(nullness.at(level))
        + Atoms.name(element)
        + (arguments.isEmpty() ? "" : "<" + arguments + ">")
        + brackets;
  }

  private static String words(Set<Modifier> modifiers) {
    return modifiers.stream()
        .sorted()
        .map(m -> m == Modifier.SKIP ? "skipesc " : lower(m) + " ")
        .collect(Collectors.joining());
  }

  private static String word(Visibility visibility) {
    return visibility == Visibility.PACKAGE ? "" : lower(visibility) + " ";
  }

  private static String word(Nullness.Mark mark) {
    return mark == Nullness.Mark.UNMARKED ? "" : lower(mark) + " ";
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
