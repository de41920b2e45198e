package dev.bml.runtime.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Puts our transformer between those of other agents, whatever their order. JaCoCo must come first,
 * as it knows a class by its bytes. Mockito must come last, or a call of a mock would be checked.
 *
 * <p>The JVM runs the transformers that cannot retransform, such as JaCoCo's, and then the others,
 * such as Mockito's, each in the order of their agents. So ours is either the first of the second
 * group, or the last of the first.
 */
public final class Placement {
  /** Carries the transformer through the JVM's call of {@link #agentmain}. */
  private static final ThreadLocal<ClassFileTransformer> WAITING = new ThreadLocal<>();

  private Placement() {}

  static void add(Instrumentation instrumentation, ClassFileTransformer transformer) {
    if (!followsAnotherAgent(instrumentation)) {
      instrumentation.addTransformer(transformer, true);
      return;
    }
    WAITING.set(transformer);
    try {
      loadAsLastAgent(instrumentation);
    } catch (ReflectiveOperationException | RuntimeException e) {
      System.err.println(
          "bml: warning: calls of mocks may be checked too; name bml's agent before the others ("
              + e
              + ")");
      instrumentation.addTransformer(transformer, true);
    } finally {
      WAITING.remove();
    }
  }

  /** Before {@code main}, only agents have loaded classes from the class path. */
  private static boolean followsAnotherAgent(Instrumentation instrumentation) {
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      if (ClassLoader.getSystemClassLoader().equals(type.getClassLoader())
          && !type.isArray()
          && !type.getName().startsWith("dev.bml.runtime.")
          && !type.getName().startsWith("org.jacoco.")) {
        return true;
      }
    }
    return false;
  }

  /** By the method with which the launcher starts a jar's {@code Launcher-Agent-Class}. */
  private static void loadAsLastAgent(Instrumentation instrumentation)
      throws ReflectiveOperationException {
    Class<?> jvms = instrumentation.getClass();
    instrumentation.redefineModule(
        jvms.getModule(),
        Set.of(),
        Map.of(jvms.getPackageName(), Set.of(Placement.class.getModule())),
        Map.of(),
        Set.of(),
        Map.of());
    Path jar = Roots.fileOf(Placement.class.getProtectionDomain().getCodeSource().getLocation());
    jvms.getMethod("loadAgent", String.class).invoke(null, Objects.requireNonNull(jar).toString());
  }

  /** For the JVM. */
  public static void agentmain(String arguments, Instrumentation instrumentation) {
    instrumentation.addTransformer(Objects.requireNonNull(WAITING.get()), false);
  }
}
