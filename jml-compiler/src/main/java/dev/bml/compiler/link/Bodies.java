package dev.bml.compiler.link;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Finds the methods that hold a piece of source, and aligns each of them once. */
final class Bodies {
  private final Members members;
  private final Source source;
  private final Scopes scopes;
  private final Constants constants;
  private final Map<Anchor, List<Integer>> requests;
  private final Map<Body, Optional<Alignment>> alignments = new HashMap<>();
  private final Map<Body, Slots> slots = new HashMap<>();

  Bodies(Members members, Map<Anchor, List<Integer>> requests) {
    this.members = members;
    this.source = members.source();
    this.scopes = new Scopes(source);
    this.constants = new Constants(members, scopes);
    this.requests = requests;
  }

  /** The methods whose code holds the tree. There are none if it lies in dead code. */
  List<Body> holding(Tree tree) {
    Tree around = source.bodyAround(tree);
    if (around instanceof LambdaExpressionTree lambda) {
      return implementing(lambda);
    }
    ClassTree type = (ClassTree) source.parent(around);
    ClassNode owner = members.classOf(type).orElse(null);
    if (owner == null) {
      if (source.bodyAround(outermostMember(type)) == source.unit()) {
        throw members.missing(type);
      }
      return List.of();
    } else if (around instanceof MethodTree method) {
      return List.of(written(type, method));
    } else if (!Body.isStatic(owner, around)) {
      return constructors(type, owner);
    }
    for (MethodNode method : owner.methods) {
      if (method.name.equals("<clinit>")) {
        return List.of(new Body(type, owner, method, null, 0));
      }
    }
    throw new LinkException(
        source.start(around),
        "the compiler left out this initialiser, since it has no code; use a static invariant");
  }

  /** Throws {@link LinkException} if the code is not that of the source. */
  Alignment align(Body body) {
    return alignments.computeIfAbsent(body, this::attempt).orElseThrow(() -> mismatch(body));
  }

  Slots slots(Body body) {
    return slots.computeIfAbsent(body, b -> new Slots(b, align(b), scopes, constants));
  }

  private Tree outermostMember(ClassTree type) {
    return source.parent(type) instanceof ClassTree outer ? outermostMember(outer) : type;
  }

  private Optional<Alignment> attempt(Body body) {
    Code code = new Code(body.method());
    if (code.size() == 0) {
      return Optional.empty();
    }
    Steps steps;
    try {
      steps = new Steps(members, body.owner(), code);
    } catch (AnalyzerException e) {
      throw new LinkException(
          source.start(body.type()),
          "%s.class is damaged (%s); compile the source again"
              .formatted(body.owner().name, e.getMessage()));
    }
    // A class file does not name its compiler.
    for (Flow.Dialect dialect : Flow.Dialect.values()) {
      Flow flow = new Flow(members, scopes, constants, requests, code, dialect);
      Optional<Alignment> alignment = Alignment.of(flow, body, steps);
      if (alignment.isPresent()) {
        return alignment;
      }
    }
    return Optional.empty();
  }

  private LinkException mismatch(Body body) {
    return new LinkException(
        source.start(body.declaration() == null ? body.type() : body.declaration()),
        ("the code of %s in %s.class does not match this source; compile the source again, and"
                + " before any tool rewrites the class")
            .formatted(body.method().name, body.owner().name));
  }

  private Body written(ClassTree type, MethodTree tree) {
    Members.Method method = members.methodOf(tree);
    return new Body(type, method.owner(), method.node(), tree, method.firstParameter());
  }

  private List<Body> constructors(ClassTree type, ClassNode owner) {
    Map<MethodNode, Body> bodies = new LinkedHashMap<>();
    Members.declared(owner, "<init>")
        .forEach(method -> bodies.put(method, new Body(type, owner, method, null, 0)));
    Members.methods(type, "<init>")
        .map(tree -> written(type, tree))
        .forEach(body -> bodies.put(body.method(), body));
    return List.copyOf(bodies.values());
  }

  private List<Body> implementing(LambdaExpressionTree lambda) {
    Map<MethodNode, Body> bodies = new LinkedHashMap<>();
    for (Body outer : holding(source.parent(lambda))) {
      List<Step> creations = align(outer).creations(lambda);
      if (creations == null) {
        throw new LinkException(
            source.start(lambda),
            "this lambda cannot be told from another in the class file; move it to a method");
      }
      for (Step creation : creations) {
        String name = creation.name();
        MethodNode method =
            outer.owner().methods.stream()
                .filter(
                    m -> name.equals(m.name + m.desc) && (m.access & Opcodes.ACC_SYNTHETIC) != 0)
                .findFirst()
                .orElseThrow(() -> mismatch(outer));
        if (isShared(outer.owner(), method)) {
          throw new LinkException(
              source.start(lambda),
              "the compiler merged this lambda with an equal one; compile with -g");
        }
        int first = Type.getArgumentCount(method.desc) - lambda.getParameters().size();
        Map<Integer, VariableTree> captured = slots(outer).loadedBefore(creation.index(), first);
        Body body = new Body(outer.type(), outer.owner(), method, lambda, first, captured);
        bodies.putIfAbsent(method, body);
        slots(body).inherit(slots(outer));
      }
    }
    return List.copyOf(bodies.values());
  }

  /** Without debug tables, javac gives equal lambdas one method. */
  private static boolean isShared(ClassNode owner, MethodNode lambda) {
    for (AbstractInsnNode node : lambda.instructions) {
      if (node instanceof LineNumberNode) {
        return false;
      }
    }
    return owner.methods.stream()
            .flatMap(method -> Arrays.stream(method.instructions.toArray()))
            .filter(
                node ->
                    node instanceof InvokeDynamicInsnNode call
                        && call.bsmArgs.length > 1
                        && call.bsmArgs[1] instanceof Handle target
                        && target.getName().equals(lambda.name))
            .count()
        > 1;
  }
}
