package dev.bml.reproduce.input;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Signature;
import dev.bml.reproduce.job.Goal;
import dev.bml.reproduce.load.CheckedClasses;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.script.Cell;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Shapes;
import dev.bml.verifier.result.ProblemKind;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** What stays the same for all the inputs of one search. */
public final class Plan {
  private final Target target;
  private final CheckedClasses classes;
  private final Map<String, String> given;
  private final List<String> order;
  private final Goal.@Nullable Reported problem;
  private final @Nullable ProblemKind sought;
  private final Candidates candidates;
  private final List<Long> numbers;
  private final List<Cell> statics;
  private final Map<FieldInfo, Ownership> ownerships = new HashMap<>();
  private final Map<MethodInfo, Map<Integer, FieldInfo>> stored = new HashMap<>();
  private final Map<Class<?>, List<Method>> callable = new HashMap<>();
  private final Map<Class<?>, List<Method>> mutators = new HashMap<>();
  private final Map<Boolean, List<Class<?>>> bystanders = new HashMap<>();
  private final Map<Executable, Contract> contracts = new HashMap<>();
  private final Map<List<Object>, List<Cell>> fields = new HashMap<>();

  public Plan(Target target, Goal goal) {
    this.problem = goal instanceof Goal.Reported reported ? reported : null;
    Map<String, String> values = problem == null ? Map.of() : problem.values();
    this.target = target;
    this.classes = target.loader().classes();
    this.given = Counterexample.choices(values);
    this.order = List.copyOf(given.keySet());
    this.sought = problem == null ? null : problem.kind();
    this.candidates = new Candidates(target);
    this.numbers =
        Stream.concat(values.values().stream(), given.values().stream())
            .flatMap(text -> Stream.ofNullable((Long) Literals.parse(long.class, text)))
            .distinct()
            .toList();
    Stream<FieldInfo> named =
        classes.program().hierarchy().inputs().stream()
            .filter(type -> given.containsKey(type.simpleName()))
            .flatMap(type -> type.fields().stream())
            .filter(
                field ->
                    field.isStatic()
                        && !field.isFinal()
                        && isGiven(field.owner().simpleName() + "." + field.name()));
    this.statics =
        target.code() == null
            ? List.of()
            : Stream.concat(named, target.mentions().statics().stream())
                .distinct()
                .flatMap(this::cell)
                .sorted(inOrder(""))
                .toList();
  }

  private Stream<Cell> cell(FieldInfo field) {
    return candidates
        .load(field.owner().type())
        .flatMap(owner -> Cell.declaredBy(owner).stream())
        .filter(cell -> cell.info().equals(field));
  }

  public Target target() {
    return target;
  }

  /** The choices that the problem's values make. */
  public Map<String, String> given() {
    return given;
  }

  boolean isGiven(String path) {
    return given.containsKey(path);
  }

  Candidates candidates() {
    return candidates;
  }

  List<Long> numbers() {
    return numbers;
  }

  List<Cell> statics() {
    return statics;
  }

  /** The classes below the method's that the problem is about. */
  List<Class<?>> subclassesInQuestion() {
    return problem == null || !problem.isAboutSubclass()
        ? List.of()
        : classes.program().hierarchy().subtypes(target.method().owner()).stream()
            .filter(
                below ->
                    !below.is(Opcodes.ACC_ABSTRACT)
                        && classes.program().hierarchy().supertypes(below).stream()
                            .anyMatch(
                                above ->
                                    problem
                                        .message()
                                        .contains(" before " + above.simpleName() + " has set")))
            .flatMap(below -> candidates.load(below.type()))
            .toList();
  }

  /** The classes that state the invariant in question, which need not be those of any input. */
  public List<Class<?>> bystanders(boolean isStatic) {
    Goal.Clause clause =
        problem == null || sought != ProblemKind.INVARIANT || target.code() == null
            ? null
            : problem.clause();
    return clause == null
        ? List.of()
        : bystanders.computeIfAbsent(
            isStatic,
            unused ->
                classes.program().hierarchy().inputs().stream()
                    .filter(
                        type ->
                            type.clauses(ClassSpec.ClauseKind.INVARIANT, isStatic).stream()
                                .flatMap(
                                    each ->
                                        Stream.concat(
                                            Stream.of(each.span()), each.conjuncts().stream()))
                                .anyMatch(
                                    span ->
                                        span.line() == clause.line()
                                            && span.file().equals(clause.file())))
                    .flatMap(type -> candidates.load(type.type()))
                    .toList());
  }

  boolean seeksNull() {
    return sought == ProblemKind.NULL_DEREFERENCE || sought == ProblemKind.NULLITY;
  }

  boolean seeksCallBack() {
    return sought == null || sought == ProblemKind.INVARIANT;
  }

  /** A captured variable has lost its type arguments, so any element might be of a wrong class. */
  boolean fillsRawTypes() {
    return sought != null;
  }

  /** The verifier assumes that no lambda is passed a null element. */
  boolean allowsNullElements() {
    return seeksNull() || !target.hasLambdas();
  }

  /** In the order of the counterexample, where "same as" names what comes earlier. */
  List<Cell> fields(Class<?> type, String holder) {
    return fields.computeIfAbsent(
        List.of(type, holder),
        unused -> Cell.ofInstances(type).stream().sorted(inOrder(holder)).toList());
  }

  private Comparator<Cell> inOrder(String holder) {
    return Comparator.comparingInt(
        cell -> isGiven(cell.path(holder)) ? order.indexOf(cell.path(holder)) : order.size());
  }

  Ownership ownership(FieldInfo field) {
    return ownerships.computeIfAbsent(
        field, unused -> Ownership.of(classes.program().hierarchy(), field));
  }

  Map<Integer, FieldInfo> storedParameters(MethodInfo constructor) {
    return stored.computeIfAbsent(constructor, Shapes::storedParameters);
  }

  Contract contract(Executable code) {
    return contracts.computeIfAbsent(
        code, unused -> classes.program().contracts().of(classes.info(code)));
  }

  /** The methods that a test can call on an object, and that expect its invariants. */
  List<Method> callable(Class<?> type) {
    return callable.computeIfAbsent(
        type,
        unused -> {
          Map<Signature, Method> found = new LinkedHashMap<>();
          for (Class<?> above = type;
              above != null && CheckedLoader.isUsers(above);
              above = above.getSuperclass()) {
            for (Executable member : target.loader().members(above)) {
              if (member instanceof Method method && !Modifier.isStatic(method.getModifiers())) {
                found.putIfAbsent(CheckedClasses.signature(method), method);
              }
            }
          }
          return found.values().stream()
              .filter(
                  each ->
                      target.viewpoint().sees(each) && !Modifier.isAbstract(each.getModifiers()))
              .filter(each -> !contract(each).isHelper() && !each.equals(target.code()))
              .toList();
        });
  }

  /** Those of them that can change it, and the method under test, which may be the only one. */
  List<Method> mutators(Class<?> type) {
    return mutators.computeIfAbsent(
        type,
        unused -> {
          List<Method> methods = new ArrayList<>(callable(type));
          if (target.code() instanceof Method own
              && own.getDeclaringClass().isAssignableFrom(type)
              && target.method().isVirtual()
              && target.viewpoint().sees(own)
              && !target.contract().isHelper()) {
            methods.add(own);
          }
          return methods.stream().filter(each -> !writesNothing(each)).toList();
        });
  }

  boolean writesNothing(Method method) {
    Contract contract = contract(method);
    return contract.pure()
        || contract.method().isProtocol()
        || (!contract.cases().isEmpty()
            && contract.cases().stream()
                .allMatch(each -> each.spec().assignable().locations().isEmpty()));
  }
}
