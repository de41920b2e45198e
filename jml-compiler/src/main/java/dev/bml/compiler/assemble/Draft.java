package dev.bml.compiler.assemble;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.TypeScope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The specification of one class, while its {@code .jml} and {@code .java} files add to it. */
final class Draft {
  final Defaults defaults;
  final List<ClassSpec.TypeClause> clauses = new ArrayList<>();
  final List<ClassSpec.Represents> represents = new ArrayList<>();
  final List<ClassSpec.ModelMethod> modelMethods = new ArrayList<>();

  final List<ClassSpec.Footprint> footprints = new ArrayList<>();

  private final String name;
  private final Span span;
  private final AtomicInteger variableIds = new AtomicInteger();
  private final Map<String, FieldSpec> fields = new LinkedHashMap<>();
  private final Map<Signature, MethodSpec> methods = new HashMap<>();
  private final Map<Signature, List<CodeSpec.Point>> points = new HashMap<>();

  private final Map<Signature, List<Integer>> addedCasts = new HashMap<>();

  Draft(String name, Span span, Defaults defaults) {
    this.name = name;
    this.span = span;
    this.defaults = defaults;
  }

  Scope scope(TypeScope types) {
    return new Scope(types, variableIds).with(defaults.arithmetic());
  }

  void add(FieldSpec field) {
    fields.merge(
        field.field().name(),
        field,
        (a, b) ->
            new FieldSpec(
                a.field(),
                a.kind(),
                a.isStatic(),
                a.isFinal(),
                Collections.max(List.of(a.visibility(), b.visibility())),
                b.span(),
                either(a.nullness(), b.nullness()),
                a.initializer(),
                both(a.groups(), b.groups()),
                both(a.maps(), b.maps())));
  }

  boolean has(Signature method) {
    return methods.containsKey(method);
  }

  /** A method that both files specify has the cases of both. */
  void add(Signature signature, MethodSpec method) {
    methods.merge(signature, method, Draft::join);
  }

  private static MethodSpec join(MethodSpec stub, MethodSpec source) {
    List<MethodSpec.Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < source.parameters().size(); i++) {
      MethodSpec.Parameter own = source.parameters().get(i);
      parameters.add(
          new MethodSpec.Parameter(
              own.name(), either(stub.parameters().get(i).nullness(), own.nullness())));
    }
    Set<Modifier> modifiers = new HashSet<>(stub.modifiers());
    modifiers.addAll(source.modifiers());
    List<SpecCase> cases = both(stub.cases(), source.cases());
    if (modifiers.contains(Modifier.PURE)) {
      cases = cases.stream().map(Draft::assigningNothing).toList();
    }
    return new MethodSpec(
        source.span(), modifiers, parameters, either(stub.result(), source.result()), cases);
  }

  private static SpecCase assigningNothing(SpecCase c) {
    return new SpecCase(
        c.behavior(),
        c.visibility(),
        c.span(),
        c.premises(),
        c.ensures(),
        c.signalsOnly(),
        c.signals(),
        new Frame(List.of(), c.assignable().span()),
        c.accessible(),
        c.measuredBy(),
        c.diverges());
  }

  private static Nullness either(Nullness first, Nullness second) {
    return first.levels().isEmpty() ? second : first;
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  void add(Signature method, CodeSpec.Point point) {
    points.computeIfAbsent(method, unused -> new ArrayList<>()).add(point);
  }

  void addedCasts(Map<Signature, List<Integer>> casts) {
    addedCasts.putAll(casts);
  }

  Specification finish() {
    Map<Signature, CodeSpec> code = new HashMap<>();
    Stream.concat(points.keySet().stream(), addedCasts.keySet().stream())
        .forEach(
            method ->
                code.put(
                    method,
                    new CodeSpec(
                        points.getOrDefault(method, List.of()),
                        addedCasts.getOrDefault(method, List.of()))));
    ClassSpec type =
        new ClassSpec(
            span,
            defaults.modifiers(),
            List.copyOf(fields.values()),
            clauses,
            represents,
            modelMethods,
            footprints);
    return new Specification(name, type, methods, code);
  }
}
