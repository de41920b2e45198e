package dev.bml.compiler.link;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A compiled method and the source that it was made of.
 *
 * @param declaration a method or lambda; null for {@code <clinit>} and for a constructor that is
 *     not written out
 * @param firstParameter the index in the descriptor of the first declared parameter
 * @param captured the variables that a lambda is given, by their index in the descriptor
 */
record Body(
    ClassTree type,
    ClassNode owner,
    MethodNode method,
    @Nullable Tree declaration,
    int firstParameter,
    Map<Integer, VariableTree> captured) {

  Body(ClassTree type, ClassNode owner, MethodNode method, @Nullable Tree declaration, int first) {
    this(type, owner, method, declaration, first, Map.of());
  }

  List<? extends VariableTree> parameters() {
    if (declaration instanceof LambdaExpressionTree lambda) {
      return lambda.getParameters();
    }
    return declaration instanceof MethodTree written ? written.getParameters() : List.of();
  }

  /** Whether a field or initialiser block belongs to the class rather than to its objects. */
  static boolean isStatic(ClassNode owner, Tree member) {
    return member instanceof VariableTree variable
        ? field(owner, variable).anyMatch(f -> (f.access & Opcodes.ACC_STATIC) != 0)
        : member instanceof BlockTree block && block.isStatic();
  }

  static Stream<FieldNode> field(ClassNode owner, VariableTree variable) {
    return owner.fields.stream().filter(field -> variable.getName().contentEquals(field.name));
  }
}
