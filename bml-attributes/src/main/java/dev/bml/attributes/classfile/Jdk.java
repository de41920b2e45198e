package dev.bml.attributes.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The class files of the running JDK. Its module readers start faster than the jrt file system. */
final class Jdk {
  private final Map<String, ModuleReference> packages = new HashMap<>();
  private final Map<String, Optional<ClassFile>> classes = new ConcurrentHashMap<>();

  Jdk() {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      for (String name : module.descriptor().packages()) {
        packages.put(name, module);
      }
    }
  }

  Optional<ClassFile> find(String internalName) {
    return classes.computeIfAbsent(internalName, this::read);
  }

  private Optional<ClassFile> read(String internalName) {
    String packageName = internalName.substring(0, Math.max(0, internalName.lastIndexOf('/')));
    ModuleReference module = packages.get(packageName.replace('/', '.'));
    if (module == null) {
      return Optional.empty();
    }
    String origin = "jrt:/" + module.descriptor().name() + "/" + internalName + Root.CLASS;
    try (ModuleReader reader = module.open()) {
      Optional<InputStream> stream = reader.open(internalName + Root.CLASS);
      if (stream.isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          ClassFile.read(origin, Storage.read(origin, stream.get(), ClassFile.MAX_BYTES)));
    } catch (IOException e) {
      throw Storage.failure(origin, "read", e);
    }
  }
}
