package dev.bml.reproduce.load;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.attributes.classfile.ClassSource;
import dev.bml.reproduce.job.Classes;
import dev.bml.runtime.instrument.Instrumenter;
import dev.bml.runtime.instrument.Settings;
import dev.bml.runtime.record.NotExecuted;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Type;

/** The user's class files with their checks. It loads no class, and serves many loaders. */
public final class CheckedClasses implements AutoCloseable {
  private final ClassPath path;
  private final Program program;
  private final Instrumenter instrumenter;
  private final Map<String, ClassFile> standIns = new ConcurrentHashMap<>();
  private final Map<String, Woven> woven = new ConcurrentHashMap<>();

  private record Woven(Supplier<byte[]> bytes, List<NotExecuted> notExecuted) {}

  public CheckedClasses(Classes classes) {
    path =
        ClassPath.open(paths(classes.inputs()), paths(classes.classPath()))
            .forRelease(Runtime.version().feature());
    ClassSource source = new WithStandIns();
    program =
        Program.of(
            new Hierarchy(source, error -> {}),
            new Policy.Settings(classes.everyClass(), classes.wrap(), false, List.of()));
    instrumenter =
        new Instrumenter(source, new Settings(false, classes.everyClass(), classes.wrap(), false));
  }

  private static List<Path> paths(List<String> names) {
    return names.stream().map(Path::of).toList();
  }

  public Program program() {
    return program;
  }

  public ClassInfo info(Class<?> type) {
    return program.hierarchy().get(Type.getInternalName(type));
  }

  public MethodInfo info(Executable code) {
    return Objects.requireNonNull(info(code.getDeclaringClass()).method(signature(code)));
  }

  public static Signature signature(Executable code) {
    return code instanceof Method method
        ? new Signature(method.getName(), Type.getMethodDescriptor(method))
        : new Signature("<init>", Type.getConstructorDescriptor((Constructor<?>) code));
  }

  /** The clauses that the class has no check for. */
  public List<NotExecuted> notExecuted(ClassInfo type) {
    return type.isJdk() ? List.of() : woven(type.name()).notExecuted();
  }

  List<Path> locations() {
    return path.locations();
  }

  /** Null for a class that is not the user's. */
  byte @Nullable [] bytes(String name) {
    return !standIns.containsKey(name) && (path.isJdk(name) || path.find(name).isEmpty())
        ? null
        : woven(name).bytes().get();
  }

  void addStandIn(String name, Supplier<byte[]> bytes) {
    standIns.computeIfAbsent(name, unused -> ClassFile.read(name + ".class", bytes.get()));
  }

  private Woven woven(String name) {
    return woven.computeIfAbsent(
        name,
        unused -> {
          byte[] plain = find(name).orElseThrow().bytes();
          Optional<Instrumenter.Result> checked = instrumenter.instrument(name, plain);
          try {
            byte[] probed =
                ProbeWeaver.weave(checked.map(Instrumenter.Result::bytes).orElse(plain));
            return new Woven(
                () -> probed, checked.map(each -> each.listing().notExecuted()).orElse(List.of()));
          } catch (MethodTooLargeException | ClassTooLargeException e) {
            throw new BadInputException(
                name + ".class", "it is too large to have its steps counted");
          }
        });
  }

  private Optional<ClassFile> find(String name) {
    return Optional.ofNullable(standIns.get(name)).or(() -> path.find(name));
  }

  @Override
  public void close() {
    path.close();
  }

  private final class WithStandIns implements ClassSource {
    @Override
    public List<String> inputClasses() {
      return path.inputClasses();
    }

    @Override
    public boolean isInput(String name) {
      return path.isInput(name);
    }

    @Override
    public Optional<ClassFile> find(String name) {
      return CheckedClasses.this.find(name);
    }

    @Override
    public boolean isJdk(String name) {
      return path.isJdk(name);
    }

    @Override
    public Optional<Specification> librarySpec(String name) {
      return path.librarySpec(name);
    }
  }
}
