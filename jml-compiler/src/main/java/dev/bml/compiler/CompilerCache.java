package dev.bml.compiler;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import dev.bml.attributes.cache.Fingerprint;
import dev.bml.attributes.cache.Shelf;
import dev.bml.attributes.classfile.JdkHome;
import dev.bml.compiler.input.SourceFiles;
import dev.bml.compiler.write.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Knows the states of sources and classes that a run has left behind. Writing is idempotent, so in
 * such a state there is nothing to do but to repeat the result.
 */
final class CompilerCache {
  private static final List<String> CODE =
      List.of(
          "dev/bml/compiler/JmlCompiler.class",
          "dev/bml/attributes/Specification.class",
          "dev/bml/jdk/specs/java/lang/Object.bml",
          "org/objectweb/asm/ClassReader.class");

  private final CompilerOptions options;
  private final Shelf shelf;
  private final String inputs;

  private CompilerCache(CompilerOptions options, Path folder) throws IOException {
    this.options = options;
    this.shelf = new Shelf(folder, "compiled");
    this.inputs = inputs();
  }

  /** Empty without a folder, for single source files, and if an input cannot be read. */
  static Optional<CompilerCache> of(CompilerOptions options) {
    Path folder = options.cache();
    if (folder == null || !options.sources().stream().allMatch(Files::isDirectory)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new CompilerCache(options, folder));
    } catch (IOException | UncheckedIOException | BadInputException e) {
      return Optional.empty(); // The run says what is wrong.
    }
  }

  private String inputs() throws IOException {
    Predicate<String> isSource = SourceFiles::matters;
    return new Fingerprint()
        .addTool(CODE)
        .add(JdkHome.of(options.jdk()).key())
        .add(options.encoding() + " " + options.acceptSpacedComments() + " " + options.library())
        .addFiles(options.sources(), isSource)
        .addFiles(options.specRoots(), isSource)
        .add(SourceFiles.brokenLinks(options.sources()))
        .add(SourceFiles.brokenLinks(options.specRoots()))
        .addClasses(options.classPath())
        .finish();
  }

  private String state() throws IOException {
    return new Fingerprint().add(inputs).addClasses(List.of(options.classes())).finish();
  }

  /** A warning may name a path, and then the result serves only the same paths. */
  private String inPlace(String state) {
    return new Fingerprint()
        .add(state)
        .add(
            List.of(options.sources(), options.specRoots(), options.classPath(), options.classes())
                .toString())
        .finish();
  }

  Optional<CompilerResult> result() {
    try {
      String state = state();
      for (String key : List.of(state, inPlace(state))) {
        Optional<byte[]> entry = shelf.get(key);
        if (entry.isPresent()) {
          shelf.touch(key);
          return Optional.of(decode(entry.get()));
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Notes the state, unless another build has changed it since this run read or wrote it. */
  void save(CompilerResult result, Output output) {
    try {
      String state = state();
      if (output.isInPlace() && inputs().equals(inputs)) {
        shelf.put(result.diagnostics().isEmpty() ? state : inPlace(state), encode(result));
      }
    } catch (IOException | BadInputException e) {
      return; // The next run does the work again, and the verifier warns of an unwritable cache.
    }
  }

  private static byte[] encode(CompilerResult result) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(result.diagnostics().size());
    for (Diagnostic warning : result.diagnostics()) {
      out.writeUTF(warning.file());
      out.writeInt(warning.line());
      out.writeInt(warning.column());
      out.writeInt(warning.length());
      out.writeUTF(warning.message());
    }
    out.writeInt(result.specifiedClasses());
    out.writeInt(result.disabledComments());
    return bytes.toByteArray();
  }

  private static CompilerResult decode(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    List<Diagnostic> warnings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Span span = new Span(in.readUTF(), in.readInt(), in.readInt(), in.readInt());
      warnings.add(Diagnostic.at(Diagnostic.Severity.WARNING, span, in.readUTF()));
    }
    return new CompilerResult(warnings, in.readInt(), in.readInt());
  }
}
