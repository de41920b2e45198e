package dev.bml.verifier.heap;

import dev.bml.attributes.Type;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.JavaLang;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables that hold the heap. A part gets one when it is first used. */
public final class Heap implements HeapView {
  /** Above every object's number. */
  public static final Var ALLOCATED = new Var("allocated", Scalar.REF, false);

  /** Changes with every write; pure methods that may read anything depend on it. */
  public static final Var VERSION = new Var("version", Scalar.TOKEN, false);

  /**
   * For each location, by its object, its {@link #number} and its index: a token that each write
   * replaces. It is kept only if some clause asks what has been written.
   */
  public static final Var STAMPS =
      new Var(
          "stamps",
          new Sort.Mapping(
              Scalar.REF,
              new Sort.Mapping(Scalar.INTEGER, new Sort.Mapping(Scalar.INTEGER, Scalar.TOKEN))),
          false);

  private static final Var NULL_STORED = new Var("nullStored", Scalar.BOOL, false);
  private static final Var OF_PROGRAM = new Var("ofProgram", Scalar.REF, false);

  private boolean countsProgramObjects;
  private boolean stamped;
  private final Map<Part, Integer> numbers = new HashMap<>();
  private final Emitter out;
  private final Map<Part, Var> variables = new LinkedHashMap<>();
  private final Map<Var, Part> parts = new HashMap<>();

  public Heap(Emitter out) {
    this.out = out;
  }

  public Var of(Part part) {
    return variables.computeIfAbsent(
        part,
        unused -> {
          Var variable;
          if (part instanceof Part.Field named) {
            FieldInfo field = named.field();
            Sort value = field.isObjectState() ? Scalar.TOKEN : Sorts.of(field.type());
            variable =
                new Var(
                    field.owner().name() + "." + field.name(),
                    field.isStatic() ? value : new Sort.Mapping(Scalar.REF, value),
                    false);
          } else {
            Type kind = ((Part.Elements) part).kind();
            variable =
                new Var(
                    kind.sourceName() + "[]",
                    new Sort.Mapping(Scalar.REF, new Sort.Mapping(Scalar.INT, Sorts.of(kind))),
                    false);
          }
          parts.put(variable, part);
          return variable;
        });
  }

  @Override
  public Var of(FieldInfo field) {
    return of(new Part.Field(field));
  }

  /** What a variable of {@link #of} holds, in words; null for any other variable. */
  public static @Nullable String describe(Var variable) {
    String name = variable.name();
    if (name.endsWith("[]")) {
      return "the elements of an array";
    }
    if (name.endsWith(".objectState")) {
      return "the contents of a JDK object";
    }
    return name.contains(".")
        ? "the field " + name.substring(name.lastIndexOf('/') + 1).replace('$', '.')
        : null;
  }

  public Var elements(Type element) {
    return of(Part.elementsOf(element));
  }

  public @Nullable Part partOf(Var variable) {
    return parts.get(variable);
  }

  /** The parts in use so far. */
  public List<Part> parts() {
    return List.copyOf(variables.keySet());
  }

  @Override
  public List<FieldInfo> fields() {
    return parts().stream()
        .filter(Part.Field.class::isInstance)
        .map(part -> ((Part.Field) part).field())
        .toList();
  }

  /** The object at which a field of this object is kept: a view shares the state of its root. */
  public static Term holder(FieldInfo field, Term object) {
    return field.isObjectState() ? Symbols.ROOT.apply(object) : object;
  }

  @Override
  public Term read(State state, FieldInfo field, Term object) {
    return field.isStatic()
        ? state.get(of(field))
        : Terms.select(state.get(of(field)), holder(field, object));
  }

  @Override
  public Term row(State state, Type element, Term array) {
    return Terms.select(state.get(elements(element)), array);
  }

  /** Positive for a field, and negative for a kind of array. */
  public Term number(Part part) {
    int number = numbers.computeIfAbsent(part, unused -> numbers.size() + 1);
    return Terms.integer(part instanceof Part.Field ? number : -number);
  }

  public Term stamps(State state) {
    stamped = true;
    return state.get(STAMPS);
  }

  public static Term stamp(Term stamps, List<? extends Term> location) {
    return location.stream().<Term>map(Term.class::cast).reduce(stamps, Terms::select);
  }

  /** Leaves room for an action on the stamps, which runs if they are kept. */
  public void ifStamped(Runnable action) {
    out.defer(
        () -> {
          if (stamped) {
            action.run();
          }
        });
  }

  /** Says that anything may have been written. */
  public void newVersion(Reason reason) {
    out.havoc(reason, VERSION);
    ifStamped(() -> out.havoc(reason, STAMPS));
  }

  /** A new object of exactly this type. */
  public Term allocate(Type type) {
    Term object = out.keep(ALLOCATED);
    out.assume(
        Reason.ALLOCATION,
        Terms.and(
            Arithmetic.lt(object, Terms.integer(Integer.MAX_VALUE)),
            Symbols.isExactly(object, type)));
    out.assign(ALLOCATED, Arithmetic.fits(Scalar.REF, Arithmetic.add(object, Terms.ONE)));
    madeByProgram(
        Terms.bool(type instanceof Type.ClassType named && !JavaLang.isReserved(named.name())));
    return object;
  }

  /** Lets any number of objects come into being. */
  public void grow() {
    grow(Terms.TRUE);
  }

  /** The same, but they are of the program's classes only if the condition holds. */
  public void grow(Term byProgram) {
    Term before = out.keep(ALLOCATED);
    out.havoc(Reason.ALLOCATION, ALLOCATED);
    out.assume(Reason.ALLOCATION, Arithmetic.le(before, ALLOCATED));
    madeByProgram(byProgram);
  }

  private void madeByProgram(Term condition) {
    if (!condition.equals(Terms.FALSE)) {
      out.defer(
          () -> {
            if (countsProgramObjects) {
              out.assign(OF_PROGRAM, Terms.ite(condition, ALLOCATED, OF_PROGRAM));
            }
          });
    }
  }

  /** Whether a field that is declared non-null may hold null, since a waived check has failed. */
  public Term nullStored() {
    return out.waivers().isFollowUp() ? NULL_STORED : Terms.FALSE;
  }

  /** Sets {@link #nullStored}, if the translation follows up on a failed check. */
  public void setNullStored(Term value) {
    if (nullStored() instanceof Var flag) {
      out.assign(flag, value);
    }
  }

  public void mayStoreNull(Term condition) {
    setNullStored(Terms.or(nullStored(), condition));
  }

  /** Above every object of the program's classes. Arrays and the JDK's objects may lie beyond. */
  public Term programObjects(State state) {
    countsProgramObjects = true;
    return state.get(OF_PROGRAM);
  }

  /** The heap as it is now. Only the variables that are asked for later are copied, or all. */
  public State snapshot(boolean all) {
    Snapshot snapshot = new Snapshot(true);
    out.defer(
        () -> {
          if (all) {
            Stream.concat(Stream.of(ALLOCATED), variables.values().stream()).forEach(snapshot::get);
          }
          snapshot.copy();
        });
    return snapshot;
  }

  /** A copy of the heap that can be taken again and again. */
  public Snapshot movingSnapshot() {
    return new Snapshot(false);
  }

  /** Copies of the heap's variables. */
  public final class Snapshot implements State {
    private final String name = out.name("");
    private final boolean once;
    private final Map<Var, Var> copies = new LinkedHashMap<>();

    private Snapshot(boolean once) {
      this.once = once;
    }

    @Override
    public Term get(Var variable) {
      return copies.computeIfAbsent(
          variable, unused -> new Var(variable.name() + name, variable.sort(), once));
    }

    /** Takes the copy. It must be deferred, so that it knows all that will be asked for. */
    public void copy() {
      copies.forEach((variable, copy) -> out.assign(copy, variable));
    }
  }
}
