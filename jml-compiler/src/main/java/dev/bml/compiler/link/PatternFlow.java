package dev.bml.compiler.link;

import static dev.bml.compiler.link.Events.TEMPORARY;
import static dev.bml.compiler.link.Events.any;
import static dev.bml.compiler.link.Events.repeated;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.Tree;
import dev.bml.compiler.link.Events.Test;
import dev.bml.compiler.link.Node.Choice;
import dev.bml.compiler.link.Step.Kind;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;

/** The steps that follow a pattern's outermost type test: nested tests, and the bindings. */
final class PatternFlow {
  private final Flow flow;
  private final Context context;

  PatternFlow(Flow flow, Context context) {
    this.flow = flow;
    this.context = context;
  }

  /** By name, since Java 17 has no such tree. */
  static boolean isRecord(Tree tree) {
    return tree.getKind().name().equals("DECONSTRUCTION_PATTERN");
  }

  Node bind(Tree pattern, Node matched, Node failed) {
    Node next =
        new Choice(matched, Events.branch(Test.VALUE, this::isVacuous, null, matched, failed));
    if (pattern instanceof BindingPatternTree binding) {
      return flow.expressions(context).initialise(binding.getVariable(), null, next);
    } else if (!isRecord(pattern)) {
      return next;
    }
    Node node = flow.ecj ? repeated(any(Kind.DISCARD), next) : next;
    List<Tree> components = Source.children(pattern);
    for (int i = components.size() - 1; i > 0; i--) {
      node = tests(bind(components.get(i), node, failed), failed);
    }
    return components.size() == 1 ? tests(node, failed) : node;
  }

  /** Any number of type tests and temporaries. */
  Choice tests(Node matched, Node failed) {
    Choice loop = repeated(TEMPORARY.or(any(Kind.DISCARD)), matched);
    Predicate<Step> isTypeTest =
        step -> flow.code.opcode(step.index() - 1) == Opcodes.INSTANCEOF || isVacuous(step);
    Node cleared = flow.ecj ? repeated(any(Kind.DISCARD), failed) : failed;
    return loop.add(Events.branch(Test.VALUE, isTypeTest, null, loop, cleared));
  }

  /** javac tests the constant true for a component that always matches. */
  private boolean isVacuous(Step step) {
    return flow.code.opcode(step.index() - 1) == Opcodes.ICONST_1
        && flow.code.storedSlot(Math.max(0, step.index() - 2)) >= 0;
  }
}
