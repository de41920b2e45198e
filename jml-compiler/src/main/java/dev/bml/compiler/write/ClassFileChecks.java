package dev.bml.compiler.write;

import com.sun.source.tree.Tree;
import dev.bml.attributes.BadInputException;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.symbols.ClassSymbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds class files that lack debug tables or were not compiled from the source as it is now. */
public final class ClassFileChecks {
  private final ClassPath classPath;
  private final List<Unit> doubted = new ArrayList<>();

  public ClassFileChecks(ClassPath classPath) {
    this.classPath = classPath;
  }

  /** Whether the file's classes have their debug tables. Notes the file if it is the newer one. */
  public boolean admit(Unit unit) {
    if (unit.file().isStub()) {
      return true;
    }
    if (lacksTables(unit)) {
      ClassOutline first = unit.classes().keySet().iterator().next();
      unit.report(first.name(), Message.NO_DEBUG_TABLES, unit.symbolOf(first).type().show());
      return false;
    }
    if (unit.classes().values().stream().anyMatch(symbol -> isOlder(fileOf(symbol), unit.file()))) {
      doubted.add(unit);
    }
    return true;
  }

  /** A compiler may leave the tables out of what it generates, so any one of each will do. */
  private static boolean lacksTables(Unit unit) {
    List<MethodNode> written =
        unit.classes().keySet().stream()
            .filter(type -> type.tree().getKind() != Tree.Kind.RECORD || !type.methods().isEmpty())
            .flatMap(type -> unit.symbolOf(type).node().methods.stream())
            .filter(m -> m.instructions.size() > 0 && (m.access & Opcodes.ACC_SYNTHETIC) == 0)
            .toList();
    List<MethodNode> withLocals =
        written.stream()
            .filter(m -> (m.access & Opcodes.ACC_STATIC) == 0 || !m.desc.startsWith("()"))
            .toList();
    return noneOf(
            written,
            m -> Arrays.stream(m.instructions.toArray()).anyMatch(LineNumberNode.class::isInstance))
        || noneOf(withLocals, m -> m.localVariables != null && !m.localVariables.isEmpty());
  }

  private static boolean noneOf(List<MethodNode> methods, Predicate<MethodNode> hasTable) {
    return !methods.isEmpty() && methods.stream().noneMatch(hasTable);
  }

  private ClassFile fileOf(ClassSymbol symbol) {
    return classPath.find(symbol.name()).orElseThrow();
  }

  private static boolean isOlder(ClassFile compiled, SourceFile source) {
    try {
      return Files.getLastModifiedTime(Path.of(compiled.origin()))
              .compareTo(Files.getLastModifiedTime(source.path()))
          < 0;
    } catch (IOException e) {
      throw new BadInputException(compiled.origin(), Message.CANNOT_READ.format(Message.cause(e)));
    }
  }

  /**
   * A date alone proves nothing, since copying changes it. So the newer sources are compiled in
   * memory, and the result is compared. Returns the files that are out of date.
   */
  public List<Unit> outOfDate(List<Path> dependencies) {
    if (doubted.isEmpty()) {
      return List.of();
    }
    int version =
        doubted.stream()
            .flatMap(unit -> unit.classes().values().stream())
            .mapToInt(s -> s.node().version)
            .max()
            .orElseThrow();
    Map<String, ClassNode> fresh =
        TrialCompilation.compile(doubted.stream().map(Unit::file).toList(), dependencies, version);
    return doubted.stream().filter(unit -> differs(unit, fresh)).toList();
  }

  private boolean differs(Unit unit, Map<String, ClassNode> fresh) {
    for (ClassOutline type : unit.classes().keySet()) {
      ClassSymbol symbol = unit.symbolOf(type);
      ClassNode now = fresh.get(symbol.name());
      if (now != null
          && TrialCompilation.summary(now).equals(TrialCompilation.summary(symbol.node()))) {
        continue;
      } else if (now == null || isFromEcj(fileOf(symbol))) {
        unit.report(type.name(), Message.MAYBE_OUT_OF_DATE, symbol.type().show());
        return false;
      }
      unit.report(
          type.name(),
          Message.OUT_OF_DATE,
          symbol.type().show(),
          "its code or its lines have changed");
      return true;
    }
    return false;
  }

  /** ecj's code differs from javac's anyway. It starts the constant pool with the class itself. */
  private static boolean isFromEcj(ClassFile file) {
    ClassReader reader = new ClassReader(file.bytes());
    return reader.readUnsignedShort(reader.header + 2) == 1;
  }
}
