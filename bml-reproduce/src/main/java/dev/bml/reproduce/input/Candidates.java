package dev.bml.reproduce.input;

import dev.bml.attributes.Type;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.script.InputType;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** The classes that an object of a declared type can be given. */
final class Candidates {
  private static final int MAX_SUBCLASSES = 12;

  /** For the JDK's abstract types. Those that keep their order come first, so that runs repeat. */
  private static final List<Class<?>> COMMON =
      List.of(
          String.class,
          Integer.class,
          Double.class,
          ArrayList.class,
          LinkedList.class,
          LinkedHashSet.class,
          LinkedHashMap.class,
          TreeSet.class,
          TreeMap.class,
          ConcurrentHashMap.class,
          AbstractMap.SimpleEntry.class,
          StringBuilder.class,
          StringWriter.class,
          StringReader.class,
          ByteArrayOutputStream.class,
          ByteArrayInputStream.class,
          LocalDate.class,
          GregorianCalendar.class,
          DecimalFormat.class,
          SimpleDateFormat.class,
          ReentrantLock.class);

  private final Target target;
  private final Hierarchy hierarchy;
  private final Map<InputType, List<InputType>> known = new HashMap<>();

  Candidates(Target target) {
    this.target = target;
    this.hierarchy = target.loader().classes().program().hierarchy();
  }

  /**
   * The simplest come first. An abstract class among them means a stand-in, or the JDK's choice.
   */
  List<InputType> of(InputType declared) {
    List<InputType> found = known.get(declared);
    if (found == null) {
      found =
          classes(declared.raw())
              .filter(each -> declared.raw().isAssignableFrom(each) && canMake(each))
              .distinct()
              .flatMap(each -> Stream.ofNullable(declared.narrowedTo(each)))
              .toList();
      known.put(declared, found);
    }
    return found;
  }

  private Stream<Class<?>> classes(Class<?> declared) {
    Stream<Class<?>> mentioned =
        target.mentions().types().stream().filter(Type::isReference).flatMap(this::load);
    if (declared.isArray()) {
      Class<?> element = declared.getComponentType();
      return Stream.concat(
          Stream.concat(Stream.of(declared), mentioned),
          element.isPrimitive()
              ? Stream.of()
              : of(InputType.of(element)).stream().map(each -> each.raw().arrayType()));
    } else if (declared.isEnum() || JdkObjects.knows(declared)) {
      return Stream.of(declared);
    }
    List<Class<?>> all = new ArrayList<>();
    if (!isAbstract(declared)) {
      all.add(declared);
    }
    if (CheckedLoader.isUsers(declared)) {
      all.addAll(subclasses(declared));
    } else if (declared == Object.class) {
      all.addAll(List.of(String.class, Integer.class, target.type()));
      mentioned
          .flatMap(
              each ->
                  isAbstract(each)
                      ? of(InputType.of(each)).stream().limit(2).map(InputType::raw)
                      : Stream.of(each))
          .forEach(all::add);
    } else if (isAbstract(declared)) {
      all.addAll(COMMON);
      // The user's class need not keep the JDK's contracts, so it stands in only for a function.
      all.addAll(
          isFunction(declared) || declared == Comparator.class ? subclasses(declared) : List.of());
    }
    all.add(declared);
    return all.stream();
  }

  private List<Class<?>> subclasses(Class<?> declared) {
    return hierarchy.subtypes(target.loader().classes().info(declared)).stream()
        .filter(below -> !below.is(Opcodes.ACC_ABSTRACT) || below.isEnum())
        .filter(below -> below.isEnum() || !below.is(Opcodes.ACC_ENUM))
        .sorted(Comparator.comparing(ClassInfo::isAnonymous))
        .limit(MAX_SUBCLASSES)
        .flatMap(below -> load(below.type()))
        .toList();
  }

  /** Nothing for a class that is missing, or that only contracts know. */
  Stream<Class<?>> load(Type type) {
    try {
      return Stream.of(target.loader().classOf(type.descriptor()));
    } catch (TypeNotPresentException | IllegalArgumentException | LinkageError absent) {
      return Stream.of();
    }
  }

  boolean canMake(Class<?> type) {
    if (type.isArray() || type.isEnum() || Literals.existFor(type) || JdkObjects.knows(type)) {
      return true;
    } else if (isAbstract(type)) {
      return (CheckedLoader.isUsers(type) || isFunction(type) || type == Comparator.class)
          && target.viewpoint().canExtend(type);
    }
    return CheckedLoader.isUsers(type) || JdkObjects.canConstruct(type);
  }

  static boolean isAbstract(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers())
        && !type.isArray()
        && !type.isPrimitive()
        && !type.isEnum();
  }

  /** One of the JDK's interfaces for lambdas, whose contract asks nothing of the result. */
  static boolean isFunction(Class<?> type) {
    return type.getPackageName().equals("java.util.function")
        || type == Runnable.class
        || type == Callable.class
        || type == AutoCloseable.class;
  }
}
