package dev.bml.runtime.agent;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Specification;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassSource;
import dev.bml.verifier.program.JavaLang;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The class files that a class loader sees, as the compiler wrote them. It loads no class. */
final class LoaderClasses implements ClassSource {
  /** Weak, as this object is what the loader maps to. */
  private final WeakReference<ClassLoader> loader;

  private final List<Path> inputs;
  private final Map<String, byte[]> defined = new ConcurrentHashMap<>();
  private final Map<String, Boolean> specified = new ConcurrentHashMap<>();

  LoaderClasses(ClassLoader loader, List<Path> inputs) {
    this.loader = new WeakReference<>(loader);
    this.inputs = inputs;
  }

  /** Notes a class that is being defined, in case the loader has no file for it. */
  void define(String name, byte[] bytes) {
    if (locate(name) == null) {
      defined.put(name, bytes.clone());
    }
  }

  boolean hasFile(String name) {
    return locate(name) != null;
  }

  /** Whether the class or one above it has BML. */
  private boolean hasContracts(String name) {
    if (JavaLang.isReserved(name)) {
      return false;
    }
    Boolean known = specified.get(name);
    if (known == null) {
      byte[] bytes = read(name, locate(name));
      Outline outline = bytes == null ? null : Outline.of(bytes);
      known = outline != null && (outline.specified() || anyHasContracts(outline.supertypes()));
      specified.put(name, known);
    }
    return known;
  }

  boolean anyHasContracts(List<String> names) {
    for (String name : names) {
      if (hasContracts(name)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<String> inputClasses() {
    return List.of();
  }

  @Override
  public boolean isInput(String name) {
    URL url = inputs.isEmpty() ? null : locate(name);
    Path file = url == null ? null : Roots.fileOf(url);
    for (Path input : inputs) {
      if (file != null && file.startsWith(input)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<ClassFile> find(String name) {
    URL url = locate(name);
    byte[] bytes = read(name, url);
    if (bytes == null) {
      return Optional.empty();
    }
    Path file = url == null ? null : Roots.fileOf(url);
    String origin =
        file == null
            ? name + ".class"
            : file.toString().endsWith(".class") ? file.toString() : file + "!/" + name + ".class";
    if (!JavaLang.isReserved(name) && Outline.of(bytes).checked()) {
      throw new BadInputException(
          origin,
          "it is a copy that 'bml instrument' wrote; give the agent the original, or instrument all classes beforehand");
    }
    return Optional.of(ClassFile.read(origin, bytes));
  }

  @Override
  public boolean isJdk(String name) {
    URL url = JavaLang.isReserved(name) ? null : locate(name);
    return JavaLang.isReserved(name) || (url != null && url.getProtocol().equals("jrt"));
  }

  /** Nothing of a stub is executed. */
  @Override
  public Optional<Specification> librarySpec(String name) {
    return Optional.empty();
  }

  private @Nullable URL locate(String name) {
    ClassLoader alive = loader.get();
    return alive == null || JavaLang.isReserved(name) ? null : alive.getResource(name + ".class");
  }

  private byte @Nullable [] read(String name, @Nullable URL url) {
    try (InputStream in =
        url != null ? url.openStream() : JavaLang.isReserved(name) ? jdkClass(name) : null) {
      return in == null ? defined.get(name) : in.readAllBytes();
    } catch (IOException e) {
      throw new BadInputException(name + ".class", "cannot be read: " + e.getMessage());
    }
  }

  /** Asking the module first spares the start of the JDK's file system. */
  private static @Nullable InputStream jdkClass(String name) throws IOException {
    InputStream in = Object.class.getModule().getResourceAsStream(name + ".class");
    return in != null
        ? in
        : ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class");
  }
}
