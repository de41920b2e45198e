package dev.bml.compiler.link;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the class files of the local and anonymous classes directly inside one class. Their numbers
 * say little: each compiler counts in an order of its own, and may skip dead code.
 */
final class LocalClasses {
  private final Members members;
  private final Source source;
  private final ClassTree outer;

  LocalClasses(Members members, ClassTree outer) {
    this.members = members;
    this.source = members.source();
    this.outer = outer;
  }

  Optional<ClassNode> match(ClassTree tree) {
    ClassNode owner = members.classOf(outer).orElse(null);
    if (owner == null) {
      return Optional.empty();
    }
    List<ClassNode> compiled = compiled(owner, tree.getSimpleName().toString());
    List<ClassTree> written =
        source.classes().stream()
            .filter(c -> source.classAround(c) == outer && source.parent(c) != outer)
            .filter(c -> c.getSimpleName().equals(tree.getSimpleName()))
            .toList();
    List<ClassNode> fitting = compiled.stream().filter(c -> fits(tree, c)).toList();
    if (fitting.isEmpty()) {
      if (compiled.stream().allMatch(c -> written.stream().anyMatch(t -> fits(t, c)))) {
        return Optional.empty();
      }
      throw members.missing(tree);
    }
    List<ClassTree> rivals =
        written.stream().filter(t -> fitting.stream().anyMatch(c -> fits(t, c))).toList();
    if (rivals.size() == 1 && fitting.size() == 1) {
      return Optional.of(fitting.get(0));
    }
    List<ClassNode> created = inOrderOfCreation(owner, fitting);
    if (rivals.size() == fitting.size() && created.size() == fitting.size() && inOrder(rivals)) {
      return Optional.of(created.get(rivals.indexOf(tree)));
    }
    throw new LinkException(
        source.start(tree),
        "this class cannot be told from a similar one in the class files; give each its own lines,"
            + " and compile with -g");
  }

  private List<ClassNode> compiled(ClassNode owner, String simpleName) {
    Pattern name = Pattern.compile(".*\\$\\d+" + Pattern.quote(simpleName));
    return owner.innerClasses.stream()
        .filter(inner -> inner.outerName == null && name.matcher(inner.name).matches())
        .flatMap(inner -> members.find(inner.name).stream())
        .filter(c -> (c.access & Opcodes.ACC_SYNTHETIC) == 0 && owner.name.equals(c.outerClass))
        .toList();
  }

  private boolean fits(ClassTree tree, ClassNode node) {
    Tree extent = tree;
    if (source.parent(tree) instanceof NewClassTree creation) {
      String supertype = node.interfaces.isEmpty() ? node.superName : node.interfaces.get(0);
      if (!Erasures.isNamed(supertype, Source.lastName(creation.getIdentifier()))) {
        return false;
      }
      // A constructor's line may be that of the enum constant's or the expression's start.
      boolean isConstant = (node.access & Opcodes.ACC_ENUM) != 0;
      extent = isConstant ? source.parent(creation) : creation;
    }
    for (Tree member : tree.getMembers()) {
      if (member instanceof MethodTree method
          && Members.declared(node, method.getName().toString()).findAny().isEmpty()) {
        return false;
      }
    }
    for (MethodNode method : node.methods) {
      if ((method.access & Opcodes.ACC_SYNTHETIC) == 0 && !liesIn(method, extent)) {
        return false;
      }
    }
    return true;
  }

  private boolean liesIn(MethodNode method, Tree extent) {
    for (AbstractInsnNode instruction : method.instructions) {
      // ecj gives line 1 to code that it makes up.
      if (instruction instanceof LineNumberNode entry
          && entry.line > 1
          && !source.spansLine(extent, entry.line)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the code that creates these classes is laid out in the order of the source. */
  private boolean inOrder(List<ClassTree> rivals) {
    for (ClassTree rival : rivals) {
      Tree body = source.bodyAround(source.parent(rival));
      if (!rival.getSimpleName().isEmpty()) {
        return false;
      }
      for (Tree at = rival; at != body; at = source.parent(at)) {
        boolean mayMove =
            Source.isLoop(source.parent(at))
                ? !(at instanceof BlockTree)
                : source.parent(at) instanceof TryTree attempt && at == attempt.getFinallyBlock();
        if (mayMove) {
          return false;
        }
      }
    }
    return true;
  }

  /** Empty unless one method creates them all. */
  private static List<ClassNode> inOrderOfCreation(ClassNode owner, List<ClassNode> classes) {
    for (MethodNode method : owner.methods) {
      List<ClassNode> created = new ArrayList<>();
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
          classes.stream().filter(c -> c.name.equals(call.owner)).forEach(created::add);
        }
      }
      if (created.containsAll(classes)) {
        return created;
      }
    }
    return List.of();
  }
}
