package dev.bml.reproduce.script;

import dev.bml.attributes.Type;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.runtime.support.Finding;
import dev.bml.runtime.support.Fixtures;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.JavaLang;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Java or ghost field of a loaded class. */
public record Cell(Class<?> owner, FieldInfo info, @Nullable Field field) {
  private static final ClassValue<List<Cell>> DECLARED =
      new ClassValue<>() {
        @Override
        protected List<Cell> computeValue(Class<?> type) {
          return ((CheckedLoader) type.getClassLoader())
              .classes().info(type).fields().stream()
                  .filter(
                      info ->
                          !info.isModel()
                              && !info.name().startsWith("$")
                              && !info.name().startsWith(Finding.PREFIX))
                  .filter(info -> info.node() != null || !info.owner().isStub())
                  .map(
                      info ->
                          new Cell(
                              type, info, info.node() == null ? null : reflect(type, info.name())))
                  .toList();
        }
      };

  private static Field reflect(Class<?> type, String name) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new LinkageError(type.getName() + " has lost its field " + name, e);
    }
  }

  /** Those that a class of the user's declares, static or not. */
  public static List<Cell> declaredBy(Class<?> type) {
    return CheckedLoader.isUsers(type) ? DECLARED.get(type) : List.of();
  }

  /** Those of each instance, with the inherited ones first. The JDK's are left out. */
  public static List<Cell> ofInstances(Class<?> type) {
    Set<Cell> cells = new LinkedHashSet<>();
    if (CheckedLoader.isUsers(type)) {
      Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
          .forEach(above -> cells.addAll(ofInstances(above)));
      declaredBy(type).stream().filter(cell -> !cell.info.isStatic()).forEach(cells::add);
    }
    return List.copyOf(cells);
  }

  public String name() {
    return info.name();
  }

  /** Its name in a counterexample, in the object at that path. */
  public String path(String holder) {
    if (info.isStatic()) {
      return info.owner().simpleName() + "." + name();
    } else if (name().startsWith("this$")) {
      return holder.equals("this") || holder.endsWith(".this")
          ? ClassInfo.simpleName(info.type()) + ".this"
          : holder + "." + name();
    }
    return name().startsWith("val$") && holder.equals("this")
        ? name().substring("val$".length())
        : holder + "." + name();
  }

  /**
   * Its type in a holder of that type. A sequence is given as an array. Null for a ghost field that
   * is given no value.
   */
  public @Nullable InputType type(InputType holder) {
    if (field != null) {
      return holder.member(field.getGenericType(), field.getType());
    }
    Type type =
        info.type() instanceof Type.ValueType value
                && value.kind() == Type.ValueType.Kind.SEQ
                && value.arguments().get(0) != Type.Primitive.BIGINT
            ? new Type.ArrayType(value.arguments().get(0))
            : info.type();
    String descriptor = type.descriptor();
    String element = descriptor.replace("[", "");
    String onJvm =
        switch (element) {
          case "N" -> BigInteger.class.descriptorString();
          case "Y" -> Class.class.descriptorString();
          default -> element;
        };
    return "RAQEMOG".contains(element.substring(0, 1)) || JavaLang.isModel(element.substring(1))
        ? null
        : InputType.of(
            ((CheckedLoader) owner.getClassLoader()).classOf(descriptor.replace(element, onJvm)));
  }

  public @Nullable Object get(@Nullable Object holder) throws ReflectiveOperationException {
    return field != null ? field.get(holder) : Fixtures.getGhost(owner, holder, name());
  }

  public void set(@Nullable Object holder, @Nullable Object value)
      throws ReflectiveOperationException {
    if (field != null) {
      field.set(holder, value);
    } else {
      Fixtures.setGhost(owner, holder, name(), value);
    }
  }
}
