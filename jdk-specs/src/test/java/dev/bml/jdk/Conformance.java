package dev.bml.jdk;

import static java.lang.reflect.Modifier.isStatic;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import java.lang.constant.Constable;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Calls the running JDK with generated inputs and holds what happens against the contracts. */
final class Conformance {
  /** Calls that would end or stall the test, or touch what lies outside it. */
  private static final Pattern UNSAFE =
      Pattern.compile(
          ".*\\.(exit|set(In|Out|Err)|gc|sleep|interrupt|setDefault|printStackTrace|getResource.*)|java/nio/file/Files\\..*"
              + "|java/util/logging/.*|java/io/File\\.(mkdirs?|delete|createNewFile)"
              + "|java/io/File(Reader|Writer|InputStream|OutputStream)\\..*");

  /** Elsewhere a number may be the size of something to allocate. */
  private static final Pattern TAKES_LARGE_NUMBERS =
      Pattern.compile(
          "java/lang/(Math|StrictMath|Integer|Long|Short|Byte|Character)\\..*|java/time/.*|.*/(TimeUnit|Atomic\\w+|Objects)\\..*"
              + "|.*\\.(valueOf|append|indexOf|lastIndexOf|charAt|substring|get|arraycopy)");

  private final Contracts contracts;
  private final Map<String, String> violations = new TreeMap<>();
  private final Set<String> methods = new TreeSet<>();
  private final Set<String> exercised = new TreeSet<>();
  private final Set<Span> conjuncts = new HashSet<>();
  private final Set<Span> evaluated = new HashSet<>();

  Conformance(Contracts contracts) {
    this.contracts = contracts;
  }

  /** The first violation of each method that has one. */
  Map<String, String> violations() {
    return violations;
  }

  Set<String> exercised() {
    return exercised;
  }

  String summary() {
    return "%d of %d methods exercised; %d of %d postcondition conjuncts evaluated"
        .formatted(exercised.size(), methods.size(), evaluated.size(), conjuncts.size());
  }

  void run(Specification spec, int calls) {
    spec.methods()
        .forEach(
            (signature, method) -> run(new MethodRef(spec.className(), signature), method, calls));
    Unlisted.of(spec)
        .forEach(
            (signature, method) -> {
              String id = spec.className() + "." + signature.name() + signature.descriptor();
              run(new MethodRef(spec.className(), signature), method, calls);
              if (!exercised.contains(id)) {
                violations.putIfAbsent(id, "is pure by its class, but was never called");
              }
            });
  }

  private void run(MethodRef method, MethodSpec spec, int calls) {
    String name = method.owner() + "." + method.signature().name();
    String id = name + method.signature().descriptor();
    methods.add(id);
    spec.cases().stream()
        .filter(c -> c.behavior() != SpecCase.Behavior.EXCEPTIONAL)
        .flatMap(
            c -> Stream.concat(c.ensures().stream(), c.signals().stream().map(s -> s.clause())))
        .forEach(clause -> conjuncts.addAll(spans(clause)));
    if (UNSAFE.matcher(name).matches() || !Values.exists(method.owner(), method.signature())) {
      return;
    }
    boolean large = TAKES_LARGE_NUMBERS.matcher(name).matches();
    for (int i = 0; i < calls && !violations.containsKey(id); i++) {
      try {
        new Call(id, method, spec, ((long) id.hashCode() << 32) + i, large).check();
      } catch (Unknown | NoSuchMethodException cannotBeCalled) {

        return;
      } catch (ReflectiveOperationException | RuntimeException e) {
        violations.put(id, "cannot be evaluated: " + e + " at " + e.getStackTrace()[0]);
      }
    }
  }

  private static List<Span> spans(Clause clause) {
    return clause.conjuncts().isEmpty()
        ? Collections.nCopies(clause.expr().conjuncts().size(), clause.span())
        : clause.conjuncts();
  }

  /** One call of one method. */
  private final class Call {
    private final String id;
    private final MethodRef method;
    private final MethodSpec spec;
    private final Executable executable;
    private final MethodHandle handle;
    private final World world;
    private final List<Object> inputs;
    private final List<Object> actual;
    private final List<Object> arguments = new ArrayList<>();

    Call(String id, MethodRef method, MethodSpec spec, long seed, boolean large)
        throws ReflectiveOperationException {
      this.id = id;
      this.method = method;
      this.spec = spec;
      executable = contracts.executable(method);
      handle = contracts.handle(method);
      world = new World(contracts, method.signature().name());
      Inputs first = new Inputs(world, seed, large);
      Inputs second = new Inputs(world, seed, large);
      actual = generate(first);
      generate(second);
      inputs = first.made();
      world.pair(inputs, second.made());
      List<Type> types = method.signature().parameterTypes();
      for (int i = 0; i < types.size(); i++) {
        arguments.add(Values.fromJava(actual.get(i + 1), types.get(i)));
      }
    }

    /** The receiver, or null, and then the arguments. */
    private List<Object> generate(Inputs from) {
      List<Object> values = new ArrayList<>();
      boolean instance = executable instanceof Method && !isStatic(executable.getModifiers());
      values.add(instance ? from.object(Values.load(Type.ofInternalName(method.owner()))) : null);
      Class<?>[] types = executable.getParameterTypes();
      List<Class<?>> arrays =
          List.of(
              from.pick(
                  List.of(
                      int[].class,
                      long[].class,
                      byte[].class,
                      char[].class,
                      short[].class,
                      boolean[].class,
                      float[].class,
                      double[].class,
                      Object[].class,
                      String[].class)),
              Object[].class);
      for (int i = 0; i < types.length; i++) {
        Class<?> type = types[i];
        if (type == Iterable.class && world.method().equals("join")) {
          values.add(from.keep(Arrays.asList((Object[]) from.array(String.class))));
          continue;
        } else if (type == Object.class && world.method().equals("arraycopy")) {
          type = arrays.get(from.below(8) / 7);
        } else if (type == Object.class
            && instance
            && world.method().equals("equals")
            && from.below(3) > 0) {
          type = Values.load(Type.ofInternalName(method.owner()));
        }
        values.add(
            from.argument(
                type, spec.parameters().get(i).nullness().at(0) == Nullness.Mark.NULLABLE));
      }
      return values;
    }

    /** By handle, since reflection takes some of a method's exceptions for its own. */
    private Object invoke() throws ReflectiveOperationException {
      List<Object> given = actual.subList(actual.get(0) == null ? 1 : 0, actual.size());
      try {
        return handle.invokeWithArguments(given);
      } catch (Throwable thrown) {
        throw new InvocationTargetException(thrown);
      }
    }

    void check() throws ReflectiveOperationException {
      Evaluator old = new Evaluator(world, actual.get(0), arguments, null, true);
      List<SpecCase> cases =
          spec.cases().stream()
              .filter(
                  c ->
                      c.premises().stream()
                          .filter(p -> p.variable() == null)
                          .allMatch(p -> old.entering(c).test(p.clause().expr()).orElse(false)))
              .toList();
      if (cases.isEmpty() && !spec.cases().isEmpty()) {
        return;
      }
      exercised.add(id);
      Frames frames = new Frames(world, inputs);
      try {
        returned(invoke(), cases);
      } catch (InvocationTargetException e) {
        for (SpecCase c : cases) {
          if (c.signalsOnly().types().stream()
              .noneMatch(t -> Values.load(t).isInstance(e.getCause()))) {
            report(c.span(), "threw " + e.getCause());
          }
          c.signals().stream()
              .filter(signals -> Values.load(signals.type()).isInstance(e.getCause()))
              .forEach(signals -> signal(signals.clause(), frames, old));
        }
      }
      for (SpecCase c : cases) {
        frames.trespass(c.assignable(), old).ifPresent(o -> report(c.span(), "changed " + show(o)));
      }
      if (cases.isEmpty() && spec.modifiers().contains(Modifier.PURE)) {
        frames
            .trespass(new Frame(List.of(), spec.span()), old)
            .ifPresent(o -> report(spec.span(), "changed " + show(o)));
      }
    }

    /** A state cannot be read, but whether it is as before can be seen. */
    private void signal(Clause clause, Frames frames, Evaluator old) {
      if (BmlPrinter.print(clause.expr()).matches("\\S*objectState == \\\\old\\(\\S*\\)")) {
        frames
            .trespass(new Frame(List.of(), clause.span()), old)
            .ifPresent(o -> report(clause.span(), "threw, and changed " + show(o)));
      } else {
        ensure(clause, new Evaluator(world, actual.get(0), arguments, null, false), null);
      }
    }

    private void returned(Object value, List<SpecCase> cases) throws ReflectiveOperationException {
      Type type = method.signature().returnType();
      if (value == null && type.isReference() && spec.result().at(0) != Nullness.Mark.NULLABLE) {
        report(spec.span(), "returned null");
        return;
      }
      Object receiver = executable instanceof Method ? actual.get(0) : value;
      Evaluator now =
          new Evaluator(world, receiver, arguments, Values.fromJava(value, type), false);
      cases.forEach(c -> c.ensures().forEach(clause -> ensure(clause, now.entering(c), value)));
      boolean deterministic =
          spec.modifiers().contains(Modifier.PURE)
              && !spec.modifiers().contains(Modifier.UNPREDICTABLE);
      if (deterministic && isValue(value) && !value.equals(invokeUnderOtherSettings())) {
        report(spec.span(), "gave another result the second time");
      }
    }

    private Object invokeUnderOtherSettings() throws ReflectiveOperationException {
      try (Settings unused = new Settings(actual)) {
        return invoke();
      }
    }

    private void ensure(Clause clause, Evaluator now, Object value) {
      List<Expr> parts = clause.expr().conjuncts();
      for (int i = 0; i < parts.size(); i++) {
        Optional<Boolean> holds = now.test(parts.get(i));
        if (holds.isPresent() && !holds.get()) {
          report(
              clause.span(),
              "returned " + show(value) + " against " + BmlPrinter.print(parts.get(i)));
          return;
        } else if (holds.isPresent()) {
          evaluated.add(spans(clause).get(i));
        }
      }
    }

    private void report(Span span, String what) {
      List<String> given = actual.stream().map(world::twin).map(Conformance::show).toList();
      violations.putIfAbsent(
          id, span.file() + ":" + span.line() + ": " + what + ", given " + given);
    }
  }

  private static boolean isValue(Object result) {
    return result instanceof Constable
        || result instanceof BigInteger
        || result instanceof BigDecimal
        || result instanceof UUID;
  }

  private static String show(Object value) {
    String text = Arrays.deepToString(new Object[] {value});
    return value == null ? "null" : value.getClass().getSimpleName() + text;
  }
}
