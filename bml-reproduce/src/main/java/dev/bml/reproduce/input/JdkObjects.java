package dev.bml.reproduce.input;

import static dev.bml.reproduce.input.Draft.member;

import dev.bml.reproduce.script.InputType;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Scanner;
import java.util.Set;
import java.util.Timer;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws objects of the JDK's classes, through their public constructors and factories. */
final class JdkObjects {
  private static final int MAX_ELEMENTS = 64;

  /** Other packages have constructors that open windows, files or sockets, or start threads. */
  private static final Set<String> HARMLESS =
      Set.of(
          "java.lang",
          "java.util",
          "java.text",
          "java.util.concurrent.atomic",
          "java.util.concurrent.locks");

  private static final Map<Class<?>, Executable> FACTORIES =
      Stream.of(
              member(BigDecimal.class, "valueOf", long.class, int.class),
              member(StringBuilder.class, "new", String.class),
              member(StringBuffer.class, "new", String.class),
              member(StringReader.class, "new", String.class),
              member(Scanner.class, "new", String.class),
              member(ByteArrayInputStream.class, "new", byte[].class),
              member(ByteBuffer.class, "wrap", byte[].class),
              member(CharBuffer.class, "wrap", char[].class),
              member(BitSet.class, "valueOf", long[].class),
              member(AtomicInteger.class, "new", int.class),
              member(AtomicLong.class, "new", long.class),
              member(AtomicBoolean.class, "new", boolean.class),
              member(Random.class, "new", long.class),
              member(UUID.class, "new", long.class, long.class),
              member(Date.class, "new", long.class),
              member(GregorianCalendar.class, "new", int.class, int.class, int.class),
              member(LocalDate.class, "ofEpochDay", long.class),
              member(LocalTime.class, "ofSecondOfDay", long.class),
              member(LocalDateTime.class, "of", LocalDate.class, LocalTime.class),
              member(Instant.class, "ofEpochSecond", long.class),
              member(Duration.class, "ofSeconds", long.class),
              member(Period.class, "ofDays", int.class),
              member(Locale.class, "forLanguageTag", String.class),
              member(URI.class, "create", String.class),
              member(IntStream.class, "of", int[].class),
              member(OptionalInt.class, "of", int.class),
              member(OptionalLong.class, "of", long.class),
              member(OptionalDouble.class, "of", double.class),
              member(AtomicReference.class, "new", Object.class),
              member(AbstractMap.SimpleEntry.class, "new", Object.class, Object.class))
          .collect(Collectors.toMap(Executable::getDeclaringClass, factory -> factory));

  private static final Map<Class<?>, Executable> VIEWS =
      Map.of(
          Iterator.class, member(List.class, "iterator"),
          ListIterator.class, member(List.class, "listIterator"),
          Stream.class, member(Collection.class, "stream"));

  private final Draft draft;
  private final Choices choices;
  private final Scalars scalars;
  private final Draft.Drawer drawer;
  private final Plan plan;

  JdkObjects(Draft draft, Choices choices, Scalars scalars, Draft.Drawer drawer, Plan plan) {
    this.draft = draft;
    this.choices = choices;
    this.scalars = scalars;
    this.drawer = drawer;
    this.plan = plan;
  }

  /** Whether there is a recipe for just this type. */
  static boolean knows(Class<?> type) {
    return FACTORIES.containsKey(type)
        || VIEWS.containsKey(type)
        || type == Optional.class
        || type == Class.class;
  }

  static boolean canConstruct(Class<?> type) {
    boolean harmless =
        (HARMLESS.contains(type.getPackageName()) && type != Timer.class && type != Thread.class)
            || Stream.of(
                    Collection.class,
                    Map.class,
                    Throwable.class,
                    StringWriter.class,
                    ByteArrayOutputStream.class)
                .anyMatch(each -> each.isAssignableFrom(type));
    return harmless
        && Modifier.isPublic(type.getModifiers())
        && Stream.of(type.getConstructors()).anyMatch(each -> each.getParameterCount() == 0);
  }

  /** The slot has the object's own class, and {@code declared} is what its holder asks for. */
  Term draw(Slot slot, Class<?> declared) {
    Class<?> type = slot.type().raw();
    Executable factory = FACTORIES.get(type);
    Executable view = VIEWS.get(type);
    if (factory != null) {
      return made(slot, factory);
    } else if (view != null) {
      InputType list = new InputType(ArrayList.class, slot.type().arguments(), slot.type().exact());
      return draft.call(
          slot, view, collection(slot.as(slot.path() + " source", list), ArrayList.class));
    } else if (type == Class.class) {
      List<Class<?>> classes =
          slot.type().argument(0).raw() == Object.class && !slot.type().exact()
              ? List.of(Object.class, String.class)
              : List.of(slot.type().argument(0).raw());
      return new Term.Literal(choices.pick(slot.path() + " names", classes, Class::getName, 0));
    } else if (type == Optional.class) {
      Term content = drawer.draw(slot.part(".orElse(null)", slot.type().argument(0), 0, 0));
      return content.equals(Term.NULL)
          ? draft.call(slot, member(type, "empty"), null)
          : draft.call(slot, member(type, "of", Object.class), null, content);
    } else if (Collection.class.isAssignableFrom(type)) {
      return collection(slot, declared);
    }
    Term object = draft.call(slot, member(type, "new"), null);
    if (Map.class.isAssignableFrom(type)) {
      entries(slot, object);
    }
    return object;
  }

  private Term made(Slot slot, Executable factory) {
    Class<?> type = slot.type().raw();
    if (type.getSimpleName().startsWith("Optional")
        && choices.flag(slot.path() + " is empty", true, 30)) {
      return draft.call(slot, member(type, "empty"), null);
    }
    Term[] arguments = new Term[factory.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      // Arithmetic on a huge scale takes for ever, in code whose steps nobody counts.
      arguments[i] =
          type == BigDecimal.class && i == 1
              ? new Term.Literal(choices.count(slot.path() + " scale", 0, 3))
              : drawer.draw(
                  slot.part(" argument " + i, slot.type().parameter(factory, i), 2, slot.rank()));
    }
    return draft.call(slot, factory, null, arguments);
  }

  private Term collection(Slot slot, Class<?> declared) {
    Class<?> type = slot.type().raw();
    int size = size(slot);
    InputType list = new InputType(List.class, slot.type().arguments(), slot.type().exact());
    if (size > MAX_ELEMENTS && declared.isAssignableFrom(ArrayList.class)) {
      Term copies =
          draft.call(
              slot.as(slot.path() + " copies", list),
              member(Collections.class, "nCopies", int.class, Object.class),
              null,
              new Term.Literal(size),
              element(slot, ".get(0)", 0, 0));
      return draft.call(slot, member(ArrayList.class, "new", Collection.class), null, copies);
    }
    Term collection = draft.call(slot, member(type, "new"), null);
    Executable add = member(Collection.class, "add", Object.class);
    for (int i = 0; i < size; i++) {
      Term element = element(slot, ".get(" + i + ")", 0, Set.class.isAssignableFrom(type) ? i : 0);
      draft.add(new Step.Call(null, add, collection, List.of(element)));
    }
    boolean mayBeFixed =
        declared.isAssignableFrom(List.class)
            && List.class.isAssignableFrom(type)
            && slot.ownership().shared();
    return mayBeFixed && choices.flag(slot.path() + " is unmodifiable", false, 6)
        ? draft.call(
            slot.as(slot.path(), list),
            member(Collections.class, "unmodifiableList", List.class),
            null,
            collection)
        : collection;
  }

  private void entries(Slot slot, Term map) {
    Executable put = member(Map.class, "put", Object.class, Object.class);
    int size = size(slot);
    for (int i = 0; i < size; i++) {
      Term key = drawer.draw(slot.part(" key " + i, slot.type().argument(0), 1, i));
      draft.add(new Step.Call(null, put, map, List.of(key, element(slot, " value " + i, 1, 0))));
    }
  }

  private int size(Slot slot) {
    return slot.type().arguments().isEmpty() && !slot.type().exact() && !plan.fillsRawTypes()
        ? 0
        : scalars.size(slot.path() + Choices.SIZE, slot.depth());
  }

  private Term element(Slot slot, String step, int argument, int rank) {
    boolean nullable =
        plan.allowsNullElements() && !slot.hidden() && rank == 0 && choices.chance(35);
    return drawer.draw(slot.part(step, slot.type().argument(argument), nullable ? 0 : 1, rank));
  }
}
