package dev.bml.attributes.format;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Proofs;
import dev.bml.attributes.Proofs.Assertion;
import dev.bml.attributes.Proofs.Head;
import dev.bml.attributes.Proofs.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The bytes of the attribute {@code dev.bml.Proof}. */
public final class ProofFormat {
  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_NODES = 200_000;
  private static final int MAX_DEPTH = 2_000;
  private static final List<Proofs.Role> ROLES = List.of(Proofs.Role.values());

  /** Nodes of one shape differ only in their operands. */
  private record Shape(Head head, int arity) {
    Shape(Node node) {
      this(node.head(), node.operands().size());
    }
  }

  private ProofFormat() {}

  /**
   * Throws {@link BadInputException} if the proofs are beyond a limit, or refer to what is not
   * there.
   */
  public static byte[] encode(String origin, Proofs proofs) {
    byte[] content = reworded(origin, () -> write(new Output(origin), proofs));
    decode(origin, content); // Nothing is written that could not be read.
    return content;
  }

  /** Every index in the result is in range, and neither terms nor assertions form a cycle. */
  public static Proofs decode(String origin, byte[] content) {
    if (content.length > MAX_BYTES) {
      throw new BadInputException(
          origin, "the proof is too large: it takes more than " + MAX_BYTES + " bytes");
    }
    return reworded(origin, () -> read(Envelope.open(origin, content)));
  }

  /** The primitives are shared with specifications, and their messages speak of those. */
  private static <T> T reworded(String origin, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadInputException(
          origin, e.diagnostic().message().replaceFirst("^the specification", "the proof"));
    }
  }

  private static byte[] write(Output out, Proofs proofs) {
    out.number(proofs.calculus());
    out.string(proofs.policy());
    out.fixed(proofs.subject(), Long.BYTES);
    Map<Shape, Integer> shapes = new LinkedHashMap<>();
    proofs.nodes().forEach(node -> shapes.putIfAbsent(new Shape(node), shapes.size()));
    out.list(
        shapes.keySet(),
        shape -> {
          out.string(shape.head().operator());
          out.string(shape.head().name());
          out.string(shape.head().sort());
          out.number(shape.arity());
        });
    out.number(proofs.nodes().size());
    for (int i = 0; i < proofs.nodes().size(); i++) {
      Node node = proofs.nodes().get(i);
      out.number(Objects.requireNonNull(shapes.get(new Shape(node))));
      for (int operand : node.operands()) {
        out.number(i - operand);
      }
    }
    out.list(proofs.methods(), method -> write(out, method));
    return Envelope.seal(out);
  }

  private static void write(Output out, Proofs.Method method) {
    out.string(method.owner());
    out.signature(method.signature());
    out.fixed(method.translation(), Long.BYTES);
    out.list(
        method.facts(),
        fact -> {
          out.string(fact.id());
          out.string(fact.text());
        });
    out.number(method.assertions().size());
    for (int i = 0; i < method.assertions().size(); i++) {
      Assertion assertion = method.assertions().get(i);
      out.number(ROLES.indexOf(assertion.role()));
      out.number(assertion.instruction() + 1);
      out.list(assertion.steps(), out::number);
      out.number(assertion.next().size());
      for (int next : assertion.next()) {
        out.number(next - i);
      }
      if (assertion.next().size() == 2) {
        out.number(assertion.condition());
      }
    }
  }

  private static Proofs read(Input in) {
    int calculus = in.number();
    String policy = in.string();
    long subject = in.fixed(Long.BYTES);
    List<Node> nodes =
        nodes(
            in,
            in.list(() -> new Shape(new Head(in.string(), in.string(), in.string()), in.count())));
    List<Proofs.Method> methods =
        in.list(
            () ->
                new Proofs.Method(
                    in.className(),
                    in.signature(),
                    in.fixed(Long.BYTES),
                    in.list(() -> new Proofs.Fact(in.string(), in.string())),
                    assertions(in, nodes.size())));
    in.end();
    return new Proofs(calculus, policy, subject, nodes, methods);
  }

  private static List<Node> nodes(Input in, List<Shape> shapes) {
    int count = in.count();
    if (count > MAX_NODES) {
      throw in.damaged("it has more than " + MAX_NODES + " terms");
    }
    List<Node> nodes = new ArrayList<>();
    int[] depths = new int[count];
    for (int i = 0; i < count; i++) {
      Shape shape = shapes.get(within(in, 0, shapes.size()));
      List<Integer> operands = new ArrayList<>();
      while (operands.size() < shape.arity()) {
        int operand = i - within(in, 1, i + 1);
        operands.add(operand);
        depths[i] = Math.max(depths[i], depths[operand] + 1);
      }
      if (depths[i] > MAX_DEPTH) {
        throw in.damaged("a term has more than " + MAX_DEPTH + " levels");
      }
      nodes.add(new Node(shape.head(), operands));
    }
    return nodes;
  }

  private static List<Assertion> assertions(Input in, int nodes) {
    int count = in.count();
    List<Assertion> assertions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Proofs.Role role = ROLES.get(within(in, 0, ROLES.size()));
      int instruction = within(in, 0, 1 << 16) - 1;
      List<Integer> steps = in.list(() -> within(in, 0, nodes));
      List<Integer> next = new ArrayList<>();
      for (int left = within(in, 0, 3); left > 0; left--) {
        next.add(i + within(in, 1, count - i));
      }
      assertions.add(
          new Assertion(
              role, instruction, steps, next, next.size() == 2 ? within(in, 0, nodes) : -1));
    }
    return assertions;
  }

  private static int within(Input in, int low, int limit) {
    int number = in.number();
    if (number < low || number >= limit) {
      throw in.damaged("it refers to something that is not there");
    }
    return number;
  }
}
