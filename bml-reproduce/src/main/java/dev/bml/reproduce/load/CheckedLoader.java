package dev.bml.reproduce.load;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Type;
import dev.bml.runtime.ContractViolation;
import dev.bml.verifier.program.FieldInfo;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One copy of the user's classes, with static fields of its own. It hides bml's libraries. */
public final class CheckedLoader extends URLClassLoader {
  private static final String RUNTIME = ContractViolation.class.getPackageName() + ".";

  private final CheckedClasses classes;
  private final Map<Class<?>, List<Executable>> members = new HashMap<>();
  private boolean hasState;

  public CheckedLoader(CheckedClasses classes) {
    super(
        classes.locations().stream().map(CheckedLoader::url).toArray(URL[]::new),
        getPlatformClassLoader());
    this.classes = classes;
  }

  private static URL url(Path location) {
    try {
      return location.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new BadInputException(location.toString(), "it has no URL: " + e.getMessage());
    }
  }

  public CheckedClasses classes() {
    return classes;
  }

  /** Whether a run can have left something behind in a static field. */
  public boolean hasState() {
    return hasState;
  }

  public static boolean isUsers(Class<?> type) {
    return type.getClassLoader() instanceof CheckedLoader && !type.isArray() && !type.isHidden();
  }

  /** The class for a descriptor, which is not initialised. */
  public Class<?> classOf(String descriptor) {
    return MethodType.fromMethodDescriptorString("()" + descriptor, this).returnType();
  }

  /** The constructors and methods that the class's source declares, in a fixed order. */
  public List<Executable> members(Class<?> type) {
    return members.computeIfAbsent(
        type,
        unused ->
            Stream.<Executable>concat(
                    Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> !member.isSynthetic())
                .sorted(
                    Comparator.comparing(Executable::getParameterCount)
                        .thenComparing(CheckedClasses::signature))
                .toList());
  }

  /** The class that {@link StandIns} makes for an interface or an abstract class. */
  public Class<?> standIn(Class<?> base) {
    String name = StandIns.nameFor(base);
    classes.addStandIn(name, () -> StandIns.generate(base));
    return classOf("L" + name + ";");
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return name.startsWith(RUNTIME) || name.equals(Probes.class.getName())
        ? Probes.class.getClassLoader().loadClass(name)
        : super.loadClass(name, resolve);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String internal = name.replace('.', '/');
    byte[] bytes = classes.bytes(internal);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    hasState |=
        classes.program().hierarchy().get(internal).fields().stream()
            .anyMatch(CheckedLoader::isState);
    return defineClass(name, bytes, 0, bytes.length);
  }

  private static boolean isState(FieldInfo field) {
    return field.isStatic()
        && (!field.isFinal()
            || (field.type().isReference() && !field.type().equals(Type.ClassType.STRING)));
  }
}
