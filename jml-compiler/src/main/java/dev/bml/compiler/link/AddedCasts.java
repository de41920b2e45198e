package dev.bml.compiler.link;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IntersectionTypeTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.bml.attributes.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Finds the casts that the Java compiler added after erasure. In bytecode they look like written
 * ones, but generic types vouch for them. A cast that is in any doubt counts as written.
 */
public final class AddedCasts {
  private final Source source;
  private final List<TypeCastTree> written = new ArrayList<>();

  public AddedCasts(Members members) {
    this.source = members.source();
    source.trees().stream()
        .filter(TypeCastTree.class::isInstance)
        .map(TypeCastTree.class::cast)
        .forEach(written::add);
  }

  /** The instructions, by number, for each method of a class of this file that has some. */
  public Map<Signature, List<Integer>> of(ClassNode type) {
    Map<Signature, List<Integer>> found = new HashMap<>();
    for (MethodNode method : type.methods) {
      List<Integer> added = of(method);
      if (!added.isEmpty()) {
        found.put(new Signature(method.name, method.desc), added);
      }
    }
    return found;
  }

  private List<Integer> of(MethodNode method) {
    List<Integer> added = new ArrayList<>();
    int index = 0;
    int line = 0;
    for (AbstractInsnNode at : method.instructions) {
      if (at instanceof LineNumberNode entry) {
        line = entry.line;
      } else if (at.getOpcode() >= 0) {
        if (at.getOpcode() == Opcodes.CHECKCAST
            && !mayBeWritten(Type.getObjectType(((TypeInsnNode) at).desc), line)) {
          added.add(index);
        }
        index++;
      }
    }
    return added;
  }

  /** The line is 0 without a line table. Compilers place a cast anywhere in its member. */
  private boolean mayBeWritten(Type target, int line) {
    return written.stream()
        .filter(cast -> line == 0 || source.spansLine(memberAround(cast), line))
        .anyMatch(cast -> isUnchecked(cast) || mayCheck(cast, cast.getType(), target));
  }

  private Tree memberAround(Tree tree) {
    Tree at = tree;
    while (!at.equals(source.unit()) && !(source.parent(at) instanceof ClassTree)) {
      at = source.parent(at);
    }
    return at;
  }

  /** After a cast to {@code List<String>} or {@code T}, it is the added casts that can fail. */
  private boolean isUnchecked(TypeCastTree cast) {
    return Source.contains(
        cast.getType(),
        part ->
            (part instanceof ParameterizedTypeTree generic
                    && generic.getTypeArguments().stream()
                        .anyMatch(argument -> argument.getKind() != Tree.Kind.UNBOUNDED_WILDCARD))
                || (part instanceof IdentifierTree
                    && Erasures.typeVariable(source, cast, Source.lastName(part)) != null));
  }

  private boolean mayCheck(TypeCastTree cast, Tree type, Type target) {
    if (type instanceof IntersectionTypeTree all) {
      return all.getBounds().stream().anyMatch(bound -> mayCheck(cast, bound, target));
    } else if (type instanceof PrimitiveTypeTree) {
      return target
          .getInternalName()
          .matches("java/lang/(Boolean|Byte|Character|Short|Integer|Long|Float|Double|Number)");
    }
    return Erasures.fits(source, cast, type, target);
  }
}
