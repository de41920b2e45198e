package dev.bml.jdk;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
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
  private final Map<String, String> omissions = new TreeMap<>();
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

  /** For each method, the first misuse exception or call-back that its contract does not name. */
  Map<String, String> omissions() {
    return omissions;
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
              MethodRef member = new MethodRef(spec.className(), signature);
              boolean pure = method.modifiers().contains(Modifier.PURE);
              if (pure || contracts.declarations(member).isEmpty()) {
                run(member, method, calls);
              }
              if (pure && !exercised.contains(id)) {
                violations.putIfAbsent(id, "is pure by its class, but was never called");
              }
            });
  }

  private void run(MethodRef method, MethodSpec spec, int calls) {
    String name = method.owner() + "." + method.signature().name();
    String id = name + method.signature().descriptor();
    methods.add(id);
    spec.cases().stream()
        .filter(c -> c.behavior() != SpecCase.Behavior.EXCEPTIONAL && !Misuse.isRisk(c))
        .flatMap(
            c -> Stream.concat(c.ensures().stream(), c.signals().stream().map(s -> s.clause())))
        .forEach(clause -> conjuncts.addAll(spans(clause)));
    if (UNSAFE.matcher(name).matches() || !Values.exists(method.owner(), method.signature())) {
      return;
    }
    boolean large = TAKES_LARGE_NUMBERS.matcher(name).matches();
    for (int i = 0; i < calls && !violations.containsKey(id); i++) {
      try {
        new Call(id, method, spec, i, large).check();
      } catch (Unknown cannotBeObserved) {
        // Other inputs may do.
      } catch (NoSuchMethodException cannotBeCalled) {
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

    Call(String id, MethodRef method, MethodSpec spec, int round, boolean large)
        throws ReflectiveOperationException {
      this.id = id;
      this.method = method;
      this.spec = spec;
      executable = contracts.executable(method);
      handle = contracts.handle(method);
      world =
          new World(
              contracts,
              method.signature().name(),
              executable.getDeclaringClass().toGenericString() + executable.toGenericString(),
              round);
      long seed = ((long) id.hashCode() << 32) + round;
      Inputs first = new Inputs(world, seed, large);
      Inputs second = new Inputs(world, seed, large);
      actual = Operands.generate(method, executable, spec, first);
      Operands.generate(method, executable, spec, second);
      inputs = first.made();
      world.pair(inputs, second.made());
      List<Type> types = method.signature().parameterTypes();
      for (int i = 0; i < types.size(); i++) {
        arguments.add(Values.fromJava(actual.get(i + 1), types.get(i)));
      }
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
      List<SpecCase> declared = spec.cases().stream().filter(c -> !Misuse.isRisk(c)).toList();
      List<SpecCase> cases = declared.stream().filter(old::meets).toList();
      if (cases.isEmpty() && !declared.isEmpty()) {
        return;
      }
      exercised.add(id);
      Frames frames = new Frames(world, inputs);
      Object result = null;
      try {
        world.calledBack().clear();
        result = invoke();
        checkCallBacks();
        if (result instanceof BaseStream) {
          runDeferred(result, old);
        }
        returned(result, cases);
      } catch (InvocationTargetException e) {
        if (Assumed.cannotCompare(e.getCause(), world)) {
          return;
        }
        checkPredicted(e.getCause(), old);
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
      if (!(result instanceof BaseStream)) {
        runDeferred(result, old);
      }
    }

    private void runDeferred(Object result, Evaluator old) {
      try {
        if (!executable.toGenericString().matches(".*Comparator<java[^ ]*(, V>>)? .*")) {
          Deferred.run(result, world.elements(), world);
        }
      } catch (RuntimeException e) {
        checkPredicted(e, old);
      }
    }

    private void checkPredicted(Throwable thrown, Evaluator old) {
      String name = method.owner() + "." + world.method();
      if (Misuse.is(thrown.getClass())
          && actual.stream().noneMatch(given -> Functions.mayThrow(given, thrown))
          && !Assumed.excludes(name, thrown, actual, world)
          && contracts.declarations(method).stream()
              .noneMatch(declaration -> Misuse.predicts(declaration, thrown, old))) {
        omissions.putIfAbsent(id, describe(spec.span(), "no case predicts " + thrown));
      }
    }

    /** A function that is passed may call toString or compareTo itself. */
    private void checkCallBacks() {
      Set<String> called = new TreeSet<>(world.calledBack());
      if (actual.stream().anyMatch(given -> given != null && Functions.isHarmless(given))) {
        called.removeAll(Set.of("toString", "compareTo"));
      }
      if (!called.isEmpty()
          && (spec.modifiers().contains(Modifier.PURE)
              || !spec.cases().stream().allMatch(Misuse::isRisk))
          && contracts.declarations(method).stream()
              .noneMatch(declaration -> declaration.modifiers().contains(Modifier.CALLS_BACK))) {
        omissions.putIfAbsent(id, describe(spec.span(), "lacks calls_back, but called " + called));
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
      violations.putIfAbsent(id, describe(span, what));
    }

    private String describe(Span span, String what) {
      List<String> given = actual.stream().map(world::twin).map(Conformance::show).toList();
      return span.file() + ":" + span.line() + ": " + what + ", given " + given;
    }
  }

  private static boolean isValue(Object result) {
    return result instanceof Constable
        || result instanceof BigInteger
        || result instanceof BigDecimal
        || result instanceof UUID;
  }

  private static String show(Object value) {
    if (value == null || value instanceof Matcher) {
      return value == null ? "null" : "Matcher";
    }
    return value.getClass().getSimpleName() + Arrays.deepToString(new Object[] {value});
  }
}
