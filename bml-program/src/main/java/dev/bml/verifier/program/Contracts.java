package dev.bml.verifier.program;

import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.attributes.Visibility;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.support.Memo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Gathers a method's contract from its declarations, and writes out what is implicit. */
public final class Contracts {

  private final Hierarchy hierarchy;
  private final Dispatch dispatch;
  private final Policy policy;
  private final Nullity nullity;
  private final Memo<Dispatch.Body, Contract> contracts = new Memo<>();

  public Contracts(Hierarchy hierarchy, Dispatch dispatch, Policy policy, Nullity nullity) {
    this.hierarchy = hierarchy;
    this.dispatch = dispatch;
    this.policy = policy;
    this.nullity = nullity;
  }

  public Contract of(MethodInfo method) {
    return of(method.owner(), method);
  }

  public Contract of(ClassInfo type, MethodInfo method) {
    return contracts.get(
        new Dispatch.Body(type, method),
        unused -> gather(type, dispatch.declarations(type, method)));
  }

  /** The contract of a functional interface's method, under all the descriptors that it has. */
  public @Nullable Contract ofFunction(ClassInfo type, String name, int parameters) {
    List<MethodInfo> declarations =
        hierarchy.supertypes(type).stream()
            .flatMap(above -> above.methods().stream())
            .filter(
                m ->
                    m.name().equals(name)
                        && m.is(Opcodes.ACC_ABSTRACT)
                        && m.signature().parameterTypes().size() == parameters)
            .flatMap(m -> dispatch.declarations(m.owner(), m).stream())
            .distinct()
            .toList();
    return declarations.stream().allMatch(m -> m.owner().isJdk())
        ? null
        : gather(type, declarations);
  }

  private Contract gather(ClassInfo type, List<MethodInfo> all) {
    // The JDK's contracts describe the JDK's classes. They are no promise of a user's override.
    boolean users =
        all.stream()
            .anyMatch(m -> !m.owner().isJdk() && !Policy.isRecordMember(m) && !isObjects(m));
    MethodInfo method = all.get(0);
    List<MethodInfo> declarations =
        !users ? all : all.stream().filter(m -> !m.owner().isJdk() || m.equals(method)).toList();
    List<Contract.Case> cases = new ArrayList<>();
    for (MethodInfo declaration : declarations) {
      declaration.cases().stream()
          .map(spec -> new Contract.Case(declaration, spec))
          .filter(each -> !each.isRisk())
          .forEach(cases::add);
    }
    for (MethodInfo root : declarations) {
      // Callers of a declaration in scope that has no precondition may pass anything.
      if (!cases.isEmpty()
          && !root.equals(method)
          && policy.answersForItself(root)
          && declarations.stream()
              .noneMatch(
                  m -> hierarchy.isSubtype(root.owner(), m.owner()) && !m.cases().isEmpty())) {
        cases.add(defaultCase(root));
      }
    }
    FieldInfo getter = getter(type, declarations);
    boolean pure = getter != null || declarations.stream().anyMatch(Contracts::isPure);
    List<Integer> nonNull =
        IntStream.range(0, method.signature().parameterTypes().size())
            .mapToObj(i -> nullity.parameter(declarations, i))
            .toList();
    return new Contract(
        type,
        method,
        declarations,
        cases,
        pure,
        getter,
        nonNull,
        nullity.result(declarations),
        roots(declarations).allMatch(root -> root.has(Modifier.HELPER)));
  }

  /** The declarations that override none of the others. */
  public Stream<MethodInfo> roots(List<MethodInfo> declarations) {
    return declarations.stream()
        .filter(
            root ->
                declarations.stream()
                    .noneMatch(
                        above ->
                            !above.owner().equals(root.owner())
                                && hierarchy.isSubtype(root.owner(), above.owner())));
  }

  /** An interface that repeats a method of Object, and says nothing of it, changes nothing. */
  private static boolean isObjects(MethodInfo method) {
    return method.isProtocol() && method.is(Opcodes.ACC_ABSTRACT) && method.spec() == null;
  }

  private static boolean isPure(MethodInfo method) {
    if (method.model() != null
        || method.declares(Modifier.PURE)
        || method.declares(Modifier.FUNCTION)) {
      return true;
    }
    return method.owner().has(Modifier.PURE)
        && !method.isInitializer()
        && !method.isLambda()
        && !method.declares(Modifier.UNPREDICTABLE)
        && (!method.owner().isStub()
            || method.cases().stream().allMatch(spec -> spec.assignable().locations().isEmpty()));
  }

  /** A plain getter binds its overriders, so it counts only where each of them is checked. */
  private @Nullable FieldInfo getter(ClassInfo type, List<MethodInfo> declarations) {
    for (MethodInfo declaration : declarations) {
      FieldInfo field =
          declaration.owner().isJdk() || declaration.owner().isStub()
              ? null
              : Shapes.gotten(declaration, hierarchy);
      if (field == null) {
        continue;
      }
      boolean unwritten =
          dispatch.declarations(declaration.owner(), declaration).stream()
              .allMatch(m -> m.cases().isEmpty() || m.owner().isJdk());
      if (unwritten
          && (policy.governs(declaration.owner())
              || (!policy.governs(declarations.get(0).owner())
                  && declaration.equals(declarations.get(0))
                  && dispatch.bodies(type, declaration).stream()
                      .allMatch(body -> body.method().equals(declaration))))) {
        return field;
      }
    }
    return null;
  }

  /** The case of a method without one: no precondition, any writes, the usual exceptions. */
  public static Contract.Case defaultCase(MethodInfo method) {
    Place place = method.place();
    Span span = new Span(place.file(), place.line(), place.column(), 0);
    List<Type.ClassType> exceptions = new ArrayList<>(method.declaredExceptions());
    exceptions.add(JavaLang.RUNTIME_EXCEPTION);
    return new Contract.Case(
        method,
        new SpecCase(
            SpecCase.Behavior.LIGHTWEIGHT,
            Visibility.PACKAGE,
            span,
            List.of(),
            List.of(),
            new SpecCase.SignalsOnly(exceptions, false, span),
            List.of(),
            new Frame(List.of(new Location.Everything()), span),
            null,
            List.of(),
            List.of()));
  }
}
