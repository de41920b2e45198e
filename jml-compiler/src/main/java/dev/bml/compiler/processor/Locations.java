package dev.bml.compiler.processor;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;

/** javac does not tell a processor its paths, but it does tell where it finds a given file. */
final class Locations {
  private final Filer filer;
  private final List<String> modules;

  Locations(ProcessingEnvironment environment) {
    this.filer = environment.getFiler();
    this.modules =
        environment.getElementUtils().getAllModuleElements().stream()
            .map(ModuleElement::getQualifiedName)
            .map(Object::toString)
            .filter(
                name -> !name.isEmpty() && !name.startsWith("java.") && !name.startsWith("jdk."))
            .sorted()
            .toList();
  }

  /** The folder that class files are written to. */
  Path classes() throws IOException {
    URI uri;
    try {
      uri = filer.getResource(StandardLocation.CLASS_OUTPUT, "", "bml").toUri();
    } catch (FilerException e) {
      throw new IOException("compile one module at a time, or run 'bml compile' on each", e);
    }
    if (!"file".equals(uri.getScheme())) {
      throw new IOException("the class files are not written to a folder");
    }
    return Objects.requireNonNull(Path.of(uri).getParent());
  }

  /** The jar or folder of the class path or module path that holds a resource. */
  Optional<Path> rootOf(String resource) {
    return rootOf(StandardLocation.CLASS_PATH, "", resource)
        .or(
            () ->
                modules.stream()
                    .flatMap(m -> rootOf(StandardLocation.MODULE_PATH, m + "/", resource).stream())
                    .findFirst());
  }

  private Optional<Path> rootOf(JavaFileManager.Location location, String module, String resource) {
    try {
      URI uri = filer.getResource(location, module, resource).toUri();
      if ("jar".equals(uri.getScheme())) {
        JarURLConnection entry = (JarURLConnection) uri.toURL().openConnection(); // Reads nothing.
        return Optional.of(Path.of(entry.getJarFileURL().toURI()));
      } else if (!"file".equals(uri.getScheme())) {
        return Optional.empty();
      }
      return Optional.of(Sources.above(Path.of(uri), Path.of(resource).getNameCount()));
    } catch (IOException | URISyntaxException | RuntimeException e) {
      // It is not there. For a module that is not on the module path, javac's answer is unchecked.
      return Optional.empty();
    }
  }
}
