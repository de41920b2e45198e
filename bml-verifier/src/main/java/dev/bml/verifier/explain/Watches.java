package dev.bml.verifier.explain;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.bytecode.idiom.NullCheck;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.heap.HeapView;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.library.Model;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Observations;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** Picks the values that explain a failure. */
public final class Watches {
  private static final int MAX_ELEMENTS = 12;
  private static final int MAX_ROWS = 4;
  private static final int MAX_DEPTH = 2;

  private final Task task;
  private final Hierarchy hierarchy;
  private final HeapView heapView;
  private final Observations observations;

  public Watches(Task task, Hierarchy hierarchy, HeapView heapView, Observations observations) {
    this.task = task;
    this.hierarchy = hierarchy;
    this.heapView = heapView;
    this.observations = observations;
  }

  /** The parameters, and the fields that the method uses, at entry. */
  List<Watch> inputs(Routine routine) {
    MethodInfo method = task.method();
    Env env = routine.env;
    List<Watch> inputs = new ArrayList<>();
    List<Value> parameters = routine.env.parameters();
    IntStream.range(0, parameters.size())
        .forEach(
            i ->
                inputs.add(
                    of(
                        method.parameterName(i),
                        parameters.get(i).type(),
                        parameters.get(i).term(),
                        0,
                        ListElements.of(method, i),
                        env)));
    // Only the constants of an enum call its constructor, and have its fields.
    boolean constant = hierarchy.supertypes(task.type()).stream().anyMatch(ClassInfo::isEnum);
    if (constant && routine.constructor) {
      inputs.replaceAll(Watch::fixed);
    }
    Value self = routine.env.self();
    if (self != null && !routine.constructor) {
      Watch receiver = of("this", self.type(), self.term(), 0, null, env);
      inputs.add(
          0,
          constant
              ? receiver.with(null, receiver.parts().stream().map(Watch::fixed).toList())
              : receiver);
    }
    heapView.fields().stream()
        .filter(
            field ->
                field.isStatic()
                    && isShown(field)
                    && !(field.isFinal() && field.type().isReference())
                    && !method.isInitializer())
        .forEach(
            field -> {
              Watch watch =
                  of(
                      field.owner().simpleName() + "." + field.name(),
                      field.type(),
                      heapView.of(field),
                      1,
                      ListElements.of(field),
                      env);
              inputs.add(field.isFinal() ? watch.fixed() : watch);
            });
    return inputs;
  }

  private static boolean isShown(FieldInfo field) {
    return !field.owner().isJdk()
        && !field.name().startsWith("$")
        && !field.isModel()
        && !(Sorts.of(field.type()) instanceof Sort.Mapping);
  }

  /** The element type is that of a list or an Optional, if it is declared. */
  private Watch of(String name, Type type, Term value, int depth, @Nullable Type element, Env env) {
    Type primitive = JavaLang.unboxed(type);
    if (type instanceof Type.ValueType known) {
      return ofValue(name, known, value);
    } else if (type instanceof Type.ArrayType array && depth <= MAX_DEPTH) {
      Term row = heapView.row(State.NOW, array.element(), value);
      return new Watch(
          name,
          type,
          value,
          Symbols.LENGTH.apply(value),
          IntStream.range(0, array.element().isReference() ? MAX_ROWS : MAX_ELEMENTS)
              .mapToObj(
                  i ->
                      of(
                          name + "[" + i + "]",
                          array.element(),
                          Terms.select(row, Terms.integer(i)),
                          depth + 1,
                          null,
                          env))
              .toList());
    } else if (type.equals(Type.ClassType.STRING)) {
      Term key = Symbols.KEY.apply(value);
      return new Watch(
          name,
          type,
          value,
          Symbols.STRING_LENGTH.apply(key),
          IntStream.range(0, MAX_ELEMENTS)
              .mapToObj(
                  i ->
                      new Watch(
                          name, Type.Primitive.CHAR, Symbols.CHAR_AT.apply(key, Terms.integer(i))))
              .toList());
    } else if (primitive != null) {
      return new Watch(
          name,
          type,
          value,
          null,
          List.of(
              new Watch(
                  name, primitive, Symbols.unbox(primitive).apply(Symbols.KEY.apply(value)))));
    }
    ClassInfo known = hierarchy.known(type).orElse(null);
    if (known != null && known.isEnum() && !name.equals("this")) {
      return new Watch(name, type, value, Symbols.ORDINAL.apply(value), List.of());
    }
    List<Watch> fields =
        known == null || depth >= MAX_DEPTH
            ? List.of()
            : heapView.fields().stream()
                .filter(
                    field ->
                        !field.isStatic()
                            && isShown(field)
                            && hierarchy.isSubtype(known, field.owner()))
                .map(
                    field ->
                        of(
                            field.name().startsWith("this$")
                                ? ClassInfo.simpleName(field.type()) + ".this"
                                : field.name().startsWith("val$")
                                    ? field.name().substring(4)
                                    : name + "." + field.name(),
                            field.type(),
                            heapView.read(State.NOW, field, value),
                            depth + 1,
                            ListElements.of(field),
                            env))
                .toList();
    if (type.equals(JdkTypes.OPTIONAL) && depth < MAX_DEPTH) {
      Term content = observe(Model.OPTIONAL_CONTENT, new Value(value, type), env);
      Type held = Objects.requireNonNullElse(element, Type.ClassType.OBJECT);
      return new Watch(
          name,
          type,
          value,
          null,
          content == null
              ? List.of()
              : List.of(of(name + ".orElse(null)", held, content, depth + 1, null, env)));
    }
    if (known != null && known.isRecord() && mayRefuse(known)) {
      fields = fields.stream().map(Watch::fixed).toList();
    }
    boolean listed =
        element != null
            && depth < MAX_DEPTH
            && known != null
            && known.isJdk()
            && hierarchy.isSubtype(type, JdkTypes.LIST);
    return new Watch(
        name,
        type,
        value,
        size(type, value, env),
        listed
            ? elements(name, new Value(value, type), Objects.requireNonNull(element), depth, env)
            : fields);
  }

  /** A sequence by its first elements, and a set or map by its size. */
  private Watch ofValue(String name, Type.ValueType type, Term value) {
    Type.ValueType.Kind kind = type.kind();
    List<Watch> parts = new ArrayList<>();
    for (int i = 0; i < MAX_ELEMENTS && kind == Type.ValueType.Kind.SEQ; i++) {
      Type element = type.arguments().get(0);
      parts.add(
          new Watch(
              name + "[" + i + "]",
              element instanceof Type.ValueType ? Type.Primitive.ANY : element,
              observations.element(kind, value, Terms.integer(i))));
    }
    return new Watch(
        name, type, value, kind.arity() == 0 ? null : observations.size(kind, value), parts);
  }

  /** What a {@code show} statement adds. */
  Optional<Watch> shown(Expr expr, Env env) {
    return Optional.ofNullable(observations.termOf(expr, env))
        .filter(term -> term.sort() != Sort.Scalar.REAL)
        .map(term -> of(BmlPrinter.print(expr), expr.type(), term, MAX_DEPTH, null, env));
  }

  /**
   * Not even reflection gets past the constructor of a record, so it may have no such components.
   */
  private static boolean mayRefuse(ClassInfo record) {
    return record.methods().stream()
        .filter(MethodInfo::isConstructor)
        .flatMap(method -> method.instructions().stream())
        .anyMatch(
            at ->
                at.getOpcode() == Opcodes.ATHROW
                    || (at instanceof MethodInsnNode call
                        && !call.name.equals("<init>")
                        && !NullCheck.isRequireNonNull(call)));
  }

  private List<Watch> elements(String name, Value list, Type element, int depth, Env env) {
    Term items = observe(Model.ITEMS, list, env);
    return items == null
        ? List.of()
        : IntStream.range(0, MAX_ROWS)
            .mapToObj(
                i ->
                    of(
                        name + ".get(" + i + ")",
                        element,
                        Terms.select(items, Terms.integer(i)),
                        depth + 1,
                        null,
                        env))
            .toList();
  }

  private @Nullable Term observe(MethodRef method, Value object, Env env) {
    return observations.termOf(
        new Expr.Call(new Expr.This(object.type()), method, List.of(), false),
        env.ofCall(object, List.of()));
  }

  private @Nullable Term size(Type type, Term value, Env env) {
    for (Type.ClassType owner : List.of(JdkTypes.COLLECTION, JdkTypes.MAP)) {
      if (hierarchy.isSubtype(type, owner)) {
        return observe(
            new MethodRef(owner.name(), new Signature("size", "()I")), new Value(value, type), env);
      }
    }
    return null;
  }

  /**
   * The result, old values, fields and calls that a clause reads, as they are where it is checked.
   */
  List<Watch> of(Expr clause, Env env) {
    Map<String, Watch> found = new LinkedHashMap<>();
    collect(clause, env, found);
    return List.copyOf(found.values());
  }

  private boolean isOwn(Env env) {
    Value self = env.context().self;
    Value subject = env.self();
    return self != null && subject != null && self.term().equals(subject.term());
  }

  private void collect(Expr expr, Env env, Map<String, Watch> into) {
    boolean telling =
        expr instanceof Expr.Result
            || expr instanceof Expr.Old
            || expr instanceof Expr.Field
            || expr instanceof Expr.Ghost
            || expr instanceof Expr.Count
            || expr instanceof Expr.Element
            || (expr instanceof Expr.Call && !expr.type().isReference());
    if (!telling
        || Exprs.contains(expr, Expr.Bound.class::isInstance)
        || (expr.type().isReference() && !(expr instanceof Expr.Result))) {
      if (!(expr instanceof Expr.Old)) {
        Exprs.children(expr).forEach(child -> collect(child, env, into));
      }
      return;
    }
    Term term = into.size() < MAX_ROWS * 2 ? observations.termOf(expr, env) : null;
    String name =
        expr instanceof Expr.Field field && field.receiver() instanceof Expr.This
            ? (isOwn(env) ? "this." : "the object's ") + field.field().name()
            : BmlPrinter.print(expr);
    if (term != null && term.sort() != Sort.Scalar.REAL) {
      into.put(
          name,
          expr.type().isReference() || expr.type() instanceof Type.ValueType
              ? of(name, expr.type(), term, MAX_DEPTH, null, env)
              : new Watch(name, expr.type(), term));
    }
  }
}
