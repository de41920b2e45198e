package dev.bml.compiler.desugar;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.Quantifier;
import dev.bml.attributes.Type;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.Word;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code allMatch}, {@code anyMatch} and {@code noneMatch} over a list, an array, a string's
 * characters or a range as the quantifiers that they are.
 */
public final class StreamMatches {
  private final Range at;
  private final Node index;

  /** The indexes from {@code low} up to {@code limit}, and the element at one. */
  private record Source(Node low, BinaryOperator below, Node limit, Node element, boolean ofInts) {}

  /** What the resolver knows. */
  public interface Types {
    /** Whether the expression is a value of the class, or of one below it. */
    boolean isValueOf(Node node, String className);

    /** Whether the name is that of the class. */
    boolean isNameOf(Node node, String className);
  }

  private StreamMatches(Range at, String index) {
    this.at = at;
    this.index = new Node.Name(index, at);
  }

  /** Null if the call is of another form. */
  public static @Nullable Node rewrite(Node.Call match, Types types) {
    if (!Set.of("allMatch", "anyMatch", "noneMatch").contains(match.name().text())
        || match.arguments().size() != 1
        || !(match.arguments().get(0) instanceof Node.Lambda lambda)
        || !(match.target() instanceof Node.Call stream)) {
      return null;
    }
    Word parameter = lambda.parameter();
    Node test = lambda.body();
    if (parameter == null || test == null) {
      return null;
    }
    Word index = new Word(parameter.text() + "$index", parameter.at());
    StreamMatches matches = new StreamMatches(match.at(), index.text());
    Source source = matches.source(stream, types);
    return source == null
        ? null
        : matches.quantify(match.name().text(), index, source, parameter, test);
  }

  private @Nullable Source source(Node.Call stream, Types types) {
    Node owner = stream.target();
    List<Node> given = stream.arguments();
    String name = stream.name().text();
    Node zero = new Node.Literal(new Expr.IntegerLiteral(BigInteger.ZERO, Type.Primitive.INT), at);
    if (owner == null) {
      return null;
    } else if (name.equals("chars")
        && given.isEmpty()
        && types.isValueOf(owner, "java/lang/String")) {
      return new Source(
          zero, BinaryOperator.LESS, call(owner, "length"), call(owner, "charAt", index), true);
    } else if (name.equals("stream")
        && given.isEmpty()
        && types.isValueOf(owner, "java/util/List")) {
      return new Source(
          zero, BinaryOperator.LESS, call(owner, "size"), call(owner, "get", index), false);
    } else if (name.equals("stream")
        && given.size() == 1
        && types.isNameOf(owner, "java/util/Arrays")) {
      Node length = new Node.Select(given.get(0), new Word("length", at), at);
      return new Source(
          zero, BinaryOperator.LESS, length, new Node.Index(given.get(0), index, at), false);
    } else if (name.matches("range(Closed)?")
        && given.size() == 2
        && types.isNameOf(owner, "java/util/stream/IntStream")) {
      return new Source(
          given.get(0),
          name.equals("range") ? BinaryOperator.LESS : BinaryOperator.LESS_EQUAL,
          given.get(1),
          index,
          true);
    }
    return null;
  }

  private Node call(Node target, String name, Node... arguments) {
    return new Node.Call(target, List.of(), new Word(name, at), List.of(arguments), at);
  }

  private Node quantify(String match, Word variable, Source source, Word parameter, Node test) {
    TypeName integer = new TypeName.Basic(Type.Primitive.INT, at);
    TypeName element =
        source.ofInts() ? integer : new TypeName.Named(List.of("var"), List.of(), at);
    Node range =
        new Node.Binary(
            BinaryOperator.AND,
            new Node.Binary(BinaryOperator.LESS_EQUAL, source.low(), index, at),
            new Node.Binary(source.below(), index, source.limit(), at),
            at);
    Node body = match.equals("noneMatch") ? new Node.Unary('!', test, test.at()) : test;
    return new Node.Quantified(
        match.equals("anyMatch") ? Quantifier.EXISTS : Quantifier.FORALL,
        List.of(new Node.Declarator(integer, variable, null)),
        range,
        new Node.Let(new Node.Declarator(element, parameter, source.element()), body, test.at()),
        at);
  }
}
