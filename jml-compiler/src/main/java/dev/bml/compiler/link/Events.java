package dev.bml.compiler.link;

import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bml.attributes.Edge;
import dev.bml.compiler.link.Node.Choice;
import dev.bml.compiler.link.Node.Event;
import dev.bml.compiler.link.Step.Kind;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The pieces that flow graphs are built of. Each takes the node that follows it. */
final class Events {
  /** A store to a variable that the source does not declare. */
  static final Predicate<Step> TEMPORARY =
      named(Kind.STORE, "").and(step -> step.opcode() != Opcodes.IINC);

  private Events() {}

  /** The jumps that a test may be compiled to, by whether they are taken when it holds. */
  enum Test {
    VALUE(Set.of(Opcodes.IFNE), Set.of(Opcodes.IFEQ)),
    NULL(Set.of(Opcodes.IFNULL), Set.of(Opcodes.IFNONNULL)),
    EQUAL(
        Set.of(Opcodes.IFEQ, Opcodes.IF_ICMPEQ, Opcodes.IF_ACMPEQ, Opcodes.IFNULL),
        Set.of(Opcodes.IFNE, Opcodes.IF_ICMPNE, Opcodes.IF_ACMPNE, Opcodes.IFNONNULL)),
    /** Less or greater: a compiler may swap the operands, but that keeps a comparison strict. */
    STRICT(
        Set.of(Opcodes.IFLT, Opcodes.IFGT, Opcodes.IF_ICMPLT, Opcodes.IF_ICMPGT),
        Set.of(Opcodes.IFGE, Opcodes.IFLE, Opcodes.IF_ICMPGE, Opcodes.IF_ICMPLE));

    @SuppressWarnings("ImmutableEnumChecker") // Made by Set.of.
    private final Set<Integer> whenTrue;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Integer> whenFalse;

    Test(Set<Integer> whenTrue, Set<Integer> whenFalse) {
      this.whenTrue = whenTrue;
      this.whenFalse = whenFalse;
    }
  }

  static Predicate<Step> any(Kind kind) {
    return step -> step.kind() == kind;
  }

  static Predicate<Step> named(Kind kind, String name) {
    return step -> step.kind() == kind && step.name().equals(name);
  }

  static Node event(Predicate<Step> accepts, @Nullable Context context, Node next) {
    return about(null, accepts, context, next);
  }

  static Node about(
      @Nullable Object subject, Predicate<Step> accepts, @Nullable Context context, Node next) {
    return new Event(accepts, (step, exit) -> next, List.of(next), context, subject);
  }

  /** A step that ends the path. */
  static Node last(Predicate<Step> accepts, @Nullable Context context) {
    return event(accepts, context, new Choice());
  }

  static Node optional(Predicate<Step> accepts, Node next) {
    return new Choice(event(accepts, null, next), next);
  }

  static Choice repeated(Predicate<Step> accepts, Node next) {
    Choice loop = new Choice(next);
    return loop.add(event(accepts, null, loop));
  }

  static Node store(VariableTree variable, @Nullable Context context, Node next) {
    String name = variable.getName().toString();
    Predicate<Step> isNamed = named(Kind.STORE, name).or(named(Kind.STORE, ""));
    return about(
        variable, isNamed.and(step -> stores(step.opcode(), variable.getType())), context, next);
  }

  private static boolean stores(int opcode, @Nullable Tree type) {
    if (!(type instanceof PrimitiveTypeTree primitive)) {
      return type == null || Source.lastName(type).equals("var") || opcode == Opcodes.ASTORE;
    }
    return switch (primitive.getPrimitiveTypeKind()) {
      case LONG -> opcode == Opcodes.LSTORE;
      case FLOAT -> opcode == Opcodes.FSTORE;
      case DOUBLE -> opcode == Opcodes.DSTORE;
      default -> opcode == Opcodes.ISTORE || opcode == Opcodes.IINC;
    };
  }

  static Node branch(Test test, @Nullable Context context, Node yes, Node no) {
    return branch(test, step -> true, context, yes, no);
  }

  static Node branch(
      Test test, Predicate<Step> accepts, @Nullable Context context, Node yes, Node no) {
    return new Event(
        accepts.and(s -> test.whenTrue.contains(s.opcode()) || test.whenFalse.contains(s.opcode())),
        (step, exit) ->
            (exit.edge() instanceof Edge.Jump) == test.whenTrue.contains(step.opcode()) ? yes : no,
        List.of(yes, no),
        context,
        null);
  }
}
