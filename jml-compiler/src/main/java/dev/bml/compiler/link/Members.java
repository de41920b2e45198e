package dev.bml.compiler.link;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes and methods that were compiled from one parsed source file. Not thread-safe. */
public final class Members {
  private final Source source;
  private final Function<String, Optional<ClassNode>> classes;
  private final Map<ClassTree, Optional<ClassNode>> matched = new HashMap<>();

  /**
   * Prepares the matching, which is done on demand.
   *
   * @param classes finds a class by its internal name, with code and debug tables
   */
  public Members(
      CompilationUnitTree unit,
      SourcePositions positions,
      Function<String, Optional<ClassNode>> classes) {
    this.source = new Source(unit, positions);
    Map<String, Optional<ClassNode>> found = new HashMap<>();
    this.classes = name -> found.computeIfAbsent(name, classes);
  }

  /**
   * The class of a top-level, member, local or anonymous class, or of an enum constant's body.
   *
   * @return empty if there is no such class file, as for a local class in dead code
   * @throws LinkException if several class files fit
   */
  public Optional<ClassNode> classOf(ClassTree tree) {
    Optional<ClassNode> node = matched.get(tree);
    if (node == null) {
      ClassTree outer = source.classAround(tree);
      if (outer == null) {
        node = find(source.packagePrefix() + tree.getSimpleName());
      } else if (source.parent(tree) == outer) {
        node = classOf(outer).flatMap(o -> find(o.name + "$" + tree.getSimpleName()));
      } else {
        node = new LocalClasses(this, outer).match(tree);
      }
      matched.put(tree, node);
    }
    return node;
  }

  /**
   * The method or constructor of a declaration, never a bridge.
   *
   * @throws LinkException if the class file has none that fits, or several
   */
  public Method methodOf(MethodTree tree) {
    ClassTree type = (ClassTree) source.parent(tree);
    ClassNode owner = classOf(type).orElseThrow(() -> missing(type));
    boolean constructor = tree.getReturnType() == null;
    int first = constructor ? hiddenBefore(type, owner) : 0;
    boolean isLocal =
        !(source.parent(type) instanceof ClassTree) && source.classAround(type) != null;
    int count =
        tree.getParameters().size() + (constructor && isLocal ? gained(type, owner) : first);
    List<MethodNode> fitting =
        declared(owner, tree.getName().toString())
            .filter(m -> Type.getArgumentCount(m.desc) == count)
            .filter(m -> Erasures.fit(source, tree, m.desc, first))
            .toList();
    if (fitting.size() > 1) {
      fitting = byOrder(type, tree, owner, count, fitting);
    }
    if (fitting.size() != 1) {
      throw new LinkException(
          source.start(tree),
          "%s.class has %s that fits this declaration; compile the source again"
              .formatted(owner.name, fitting.isEmpty() ? "no method" : "more than one method"));
    }
    return new Method(owner, fitting.get(0), first);
  }

  /** The field in which a local or anonymous class keeps a captured variable, if it does. */
  public static Optional<FieldNode> capturedField(ClassNode owner, String variable) {
    return synthetic(owner).filter(f -> f.name.equals("val$" + variable)).findFirst();
  }

  /** The field that holds the enclosing instance. Since 18, javac omits it when it is unused. */
  public static Optional<FieldNode> outerField(ClassNode owner) {
    return synthetic(owner).filter(f -> f.name.matches("this\\$\\d+\\$*")).findFirst();
  }

  Source source() {
    return source;
  }

  Optional<ClassNode> find(String internalName) {
    return classes.apply(internalName);
  }

  LinkException missing(ClassTree type) {
    return new LinkException(
        source.start(type), "there is no class file for this class; compile the source again");
  }

  static Stream<MethodNode> declared(ClassNode owner, String name) {
    return owner.methods.stream()
        .filter(m -> m.name.equals(name))
        .filter(m -> (m.access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_BRIDGE)) == 0);
  }

  static Stream<MethodTree> methods(ClassTree type, String name) {
    return type.getMembers().stream()
        .flatMap(member -> member instanceof MethodTree method ? Stream.of(method) : Stream.empty())
        .filter(method -> method.getName().contentEquals(name));
  }

  /** Overloads on types with one simple name. Compilers write methods in the source's order. */
  private static List<MethodNode> byOrder(
      ClassTree type, MethodTree tree, ClassNode owner, int count, List<MethodNode> fitting) {
    String name = tree.getName().toString();
    List<MethodTree> trees =
        methods(type, name)
            .filter(m -> m.getParameters().size() == tree.getParameters().size())
            .toList();
    List<MethodNode> nodes =
        declared(owner, name).filter(m -> Type.getArgumentCount(m.desc) == count).toList();
    return trees.size() == nodes.size() && fitting.contains(nodes.get(trees.indexOf(tree)))
        ? List.of(nodes.get(trees.indexOf(tree)))
        : fitting;
  }

  private int hiddenBefore(ClassTree type, ClassNode owner) {
    Tree around = source.parent(type);
    if (type.getKind() != Tree.Kind.CLASS || around == source.unit()) {
      return type.getKind() == Tree.Kind.ENUM ? 2 : 0;
    } else if (around instanceof ClassTree outer) {
      boolean isStatic =
          type.getModifiers().getFlags().contains(Modifier.STATIC)
              || outer.getKind() == Tree.Kind.INTERFACE
              || outer.getKind() == Tree.Kind.ANNOTATION_TYPE
              || owner.innerClasses.stream()
                  .anyMatch(c -> c.name.equals(owner.name) && (c.access & Opcodes.ACC_STATIC) != 0);
      return isStatic ? 0 : 1;
    }
    Tree member = type;
    while (!(source.parent(member) instanceof ClassTree)) {
      member = source.parent(member);
    }
    ClassNode outer = classOf((ClassTree) source.parent(member)).orElseThrow(() -> missing(type));
    boolean isStatic =
        member instanceof MethodTree method
            ? method.getModifiers().getFlags().contains(Modifier.STATIC)
            : Body.isStatic(outer, member);
    // Before super(...) there is no enclosing instance either, which only the descriptors show.
    boolean isPassed =
        declared(owner, "<init>").allMatch(m -> m.desc.startsWith("(L" + outer.name + ";"));
    return !isStatic && gained(type, owner) > 0 && (isPassed || outerField(owner).isPresent())
        ? 1
        : 0;
  }

  /** How many parameters the compiler added to each constructor of a local class. */
  private static int gained(ClassTree type, ClassNode owner) {
    int compiled =
        declared(owner, "<init>").mapToInt(m -> Type.getArgumentCount(m.desc)).min().orElse(0);
    int written = methods(type, "<init>").mapToInt(m -> m.getParameters().size()).min().orElse(0);
    return Math.max(0, compiled - written);
  }

  private static Stream<FieldNode> synthetic(ClassNode owner) {
    return owner.fields.stream().filter(f -> (f.access & Opcodes.ACC_SYNTHETIC) != 0);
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
