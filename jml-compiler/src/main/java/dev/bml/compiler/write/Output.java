package dev.bml.compiler.write;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Specification;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.SpecFile;
import dev.bml.attributes.classfile.SpecIndex;
import dev.bml.compiler.diag.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes of a run. All are worked out before the first is made. */
public final class Output {
  private static final String LIBRARY_SPECS = "META-INF/bml/specs";
  private static final String BUNDLED_SPECS = "dev/bml/jdk/specs";

  private final Path classes;
  private final Path specs;
  private final Map<Path, byte[]> files = new TreeMap<>();

  public Output(Path classes, boolean isLibrary) {
    this.classes = classes;
    this.specs = classes.resolve(isLibrary ? BUNDLED_SPECS : LIBRARY_SPECS);
  }

  /** Puts a specification into a class, or with null takes the old one out. */
  public void embed(ClassFile file, @Nullable Specification specification) {
    byte[] bytes = file.with(specification);
    // Reading it back applies every check that the verifier will apply.
    readBack(() -> ClassFile.read(file.origin(), bytes).specification());
    files.put(Path.of(file.origin()), bytes);
  }

  /** Keeps the specification of a class that is not ours to change in a file of its own. */
  public void keepApart(Specification specification) {
    Path path = specs.resolve(specification.className() + ".bml");
    byte[] bytes = SpecFile.encode(specification);
    readBack(() -> SpecFile.decode(path.toString(), bytes));
    files.put(path, bytes);
  }

  /** Whether each file holds what this run made of it. */
  public boolean isInPlace() throws IOException {
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (!Arrays.equals(Files.readAllBytes(file.getKey()), file.getValue())) {
        return false;
      }
    }
    return true;
  }

  private static void readBack(Runnable reading) {
    try {
      reading.run();
    } catch (BadInputException e) {
      throw new IllegalStateException(
          "the compiler made ill-formed BML for " + e.diagnostic().file() + ": " + e.getMessage(),
          e);
    }
  }

  /**
   * Makes the changes. A run over whole folders also removes the specifications it did not make.
   */
  public void write(boolean isComplete) {
    files.forEach(ClassFile::replace);
    if (isComplete && Files.isDirectory(specs)) {
      try (Stream<Path> walk = Files.walk(specs)) {
        for (Path path : walk.filter(p -> p.toString().endsWith(".bml")).toList()) {
          if (!files.containsKey(path)) {
            Files.delete(path);
          }
        }
      } catch (IOException | UncheckedIOException e) {
        throw new BadInputException(
            specs.toString(), Message.CANNOT_WRITE.format(Message.cause(e)));
      }
    }
    SpecIndex.update(classes);
  }
}
