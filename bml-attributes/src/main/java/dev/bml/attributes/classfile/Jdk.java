package dev.bml.attributes.classfile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The classes of a JDK, each read at most once. */
final class Jdk {
  private final JdkHome home;
  private final JdkImage image;
  private final Map<String, Optional<ClassFile>> classes = new ConcurrentHashMap<>();

  /** Opens the JDK in a folder, or with null the running one. */
  Jdk(@Nullable Path folder) {
    home = JdkHome.of(folder);
    image = folder == null ? new JdkImage.Running() : new JdkImage.Installed(home);
  }

  JdkHome home() {
    return home;
  }

  Optional<ClassFile> find(String internalName) {
    return classes.computeIfAbsent(internalName, this::read);
  }

  void close() {
    image.close();
  }

  private Optional<ClassFile> read(String internalName) {
    String packageName = internalName.substring(0, Math.max(0, internalName.lastIndexOf('/')));
    try {
      return image.read(packageName.replace('/', '.'), internalName + Root.CLASS);
    } catch (IOException e) {
      throw Storage.failure("jrt:/" + internalName + Root.CLASS, "read", e);
    }
  }
}
