import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.classfile.SpecFile;
import dev.bml.compiler.LibraryBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Compiles the contracts in a folder to resources. Runs from source, so it is not shipped. */
final class CompileSpecs {
  public static void main(String[] arguments) throws IOException {
    LibraryBuild.main(arguments);
    addMatchException(Path.of(arguments[1], "dev/bml/jdk/specs/java/lang"));
  }

  /** Java 17 lacks this class of pattern switches, so its constructor borrows a contract. */
  private static void addMatchException(Path folder) throws IOException {
    Path file = folder.resolve("AssertionError.bml");
    Specification lender = SpecFile.decode(file.toString(), Files.readAllBytes(file));
    Signature constructor = new Signature("<init>", "(Ljava/lang/String;Ljava/lang/Throwable;)V");
    Map<Signature, MethodSpec> methods = Map.of(constructor, lender.methods().get(constructor));
    Specification spec =
        new Specification("java/lang/MatchException", lender.type(), methods, Map.of());
    Files.write(folder.resolve("MatchException.bml"), SpecFile.encode(spec));
  }
}
