package dev.bml.compiler.link;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.SourcePositions;
import java.util.Optional;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes and methods that were compiled from one parsed source file. Not thread-safe. */
public final class Members {
  /**
   * @param classes finds a class by its internal name, with code and debug tables
   */
  public Members(
      CompilationUnitTree unit,
      SourcePositions positions,
      Function<String, Optional<ClassNode>> classes) {}

  /**
   * The class of a top-level, member, local or anonymous class, or of an enum constant's body.
   *
   * @return empty if there is no such class file, as for a local class in dead code
   * @throws LinkException if several class files fit
   */
  public Optional<ClassNode> classOf(ClassTree tree) {
    throw new UnsupportedOperationException();
  }

  /**
   * The method or constructor of a declaration, never a bridge.
   *
   * @throws LinkException if the class file has none that fits, or several
   */
  public Method methodOf(MethodTree tree) {
    throw new UnsupportedOperationException();
  }

  /** The field in which a local or anonymous class keeps a captured variable, if it does. */
  public static Optional<FieldNode> capturedField(ClassNode owner, String variable) {
    return owner.fields.stream()
        .filter(f -> (f.access & Opcodes.ACC_SYNTHETIC) != 0 && f.name.equals("val$" + variable))
        .findFirst();
  }

  /** The field that holds the enclosing instance. Since 18, javac omits it when it is unused. */
  public static Optional<FieldNode> outerField(ClassNode owner) {
    return owner.fields.stream()
        .filter(f -> (f.access & Opcodes.ACC_SYNTHETIC) != 0 && f.name.matches("this\\$\\d+\\$*"))
        .findFirst();
  }

  /**
   * A compiled method.
   *
   * @param firstParameter the index in the descriptor of the first declared parameter. An enum's
   *     name and ordinal or the enclosing instance come before it, captured values after the last.
   *     A compact constructor's parameters are the record's components.
   */
  public record Method(ClassNode owner, MethodNode node, int firstParameter) {}
}
