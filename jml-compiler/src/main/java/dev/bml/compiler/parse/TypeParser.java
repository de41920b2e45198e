package dev.bml.compiler.parse;

import dev.bml.attributes.Nullness;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.parse.Token.Kind;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses types, and looks ahead to tell a type from an expression. */
final class TypeParser {
  private final Tokens in;

  TypeParser(Tokens in) {
    this.in = in;
  }

  static @Nullable Primitive primitive(Token token) {
    for (Primitive primitive : Primitive.values()) {
      if (primitive != Primitive.NULL
          && primitive != Primitive.ANY
          && token.is(primitive.sourceName())) {
        return primitive;
      }
    }
    return null;
  }

  static Type.ValueType.@Nullable Kind valueKind(Token token) {
    return Arrays.stream(Type.ValueType.Kind.values())
        .filter(kind -> token.is(kind.sourceName()))
        .findAny()
        .orElse(null);
  }

  private static boolean isPassedOver(Token token) {
    return isNullness(token)
        || token.is("final")
        || (token.kind() == Kind.BACKSLASH_WORD && token.keyword() != null);
  }

  static boolean isNullness(Token token) {
    return token.is("nullable") || token.is("non_null");
  }

  TypeName type() {
    return type(new HashMap<>());
  }

  /** Also notes the nullness modifiers in front of brackets, by array level. */
  TypeName type(Map<Integer, Nullness.Mark> marks) {
    return dimensions(elementType(), marks);
  }

  TypeName elementType() {
    int level = in.enter();
    while (isPassedOver(in.peek()) && startsType(in.peek(1))) {
      in.take();
    }
    Range start = in.peek().at();
    Primitive primitive = primitive(in.peek());
    TypeName type;
    if (primitive != null) {
      type = new TypeName.Basic(primitive, in.take().at());
    } else if (valueKind(in.peek()) != null) {
      type =
          new TypeName.Value(
              Objects.requireNonNull(valueKind(in.take())), arguments(), in.since(start));
    } else if (in.peek().kind() == Kind.BACKSLASH_WORD) {
      throw new CompileError(start, Message.NOT_SUPPORTED, in.peek().text());
    } else if (in.peek().kind() != Kind.WORD) {
      throw in.expected("a type");
    } else {
      List<String> parts = new ArrayList<>();
      List<TypeName> arguments;
      do {
        parts.add(in.name().text());
        arguments = arguments();
      } while (in.peek(1).kind() == Kind.WORD && !in.peek(1).is("class") && in.accept("."));
      type = new TypeName.Named(parts, arguments, in.since(start));
    }
    in.leave(level);
    return type;
  }

  TypeName dimensions(TypeName element, Map<Integer, Nullness.Mark> marks) {
    int level = in.enter();
    TypeName type = element;
    for (int i = 0; ; i++) {
      if (isNullness(in.peek()) && in.peek(1).is("[")) {
        marks.put(i, in.take().is("nullable") ? Nullness.Mark.NULLABLE : Nullness.Mark.NON_NULL);
      }
      if (!in.at("[") || !in.peek(1).is("]")) {
        in.leave(level);
        return type;
      }
      in.enter();
      in.take();
      type = new TypeName.Array(type, element.at().to(in.take().at()));
    }
  }

  /** Type arguments, if there are any. */
  List<TypeName> arguments() {
    if (!in.accept("<") || in.accept(">")) {
      return List.of();
    }
    List<TypeName> arguments = in.list(this::argument);
    in.expect(">");
    return arguments;
  }

  private TypeName argument() {
    Range start = in.peek().at();
    if (!in.accept("?")) {
      return type();
    }
    if (in.accept("super")) {
      type();
    }
    return new TypeName.Wildcard(in.accept("extends") ? type() : null, in.since(start));
  }

  /** Type parameters, if there are any. */
  List<TypeName.Parameter> parameters() {
    if (!in.accept("<")) {
      return List.of();
    }
    List<TypeName.Parameter> parameters = in.list(this::parameter);
    in.expect(">");
    return parameters;
  }

  private TypeName.Parameter parameter() {
    String name = in.name().text();
    List<TypeName> bounds = new ArrayList<>();
    while (in.accept(bounds.isEmpty() ? "extends" : "&")) {
      bounds.add(type());
    }
    return new TypeName.Parameter(name, bounds);
  }

  private static boolean startsType(Token token) {
    return token.kind() == Kind.WORD || primitive(token) != null || valueKind(token) != null;
  }

  /** How far ahead the type ends that starts so far ahead, or -1 if none does. */
  int endOfType(int ahead) {
    int i = ahead;
    while (isPassedOver(in.peek(i)) && startsType(in.peek(i + 1))) {
      i++;
    }
    if (!startsType(in.peek(i))) {
      return -1;
    }
    i = endOfArguments(i + 1);
    while (i >= 0
        && in.peek(i).is(".")
        && in.peek(i + 1).kind() == Kind.WORD
        && !in.peek(i + 1).is("class")) {
      i = endOfArguments(i + 2);
    }
    while (i >= 0 && in.peek(i).is("[") && in.peek(i + 1).is("]")) {
      i += 2;
    }
    return i;
  }

  private int endOfArguments(int ahead) {
    int open = 0;
    int i = ahead;
    while (open > 0 || in.peek(i).is("<")) {
      Token token = in.peek(i++);
      if (token.is("<")) {
        open++;
      } else if (token.is(">")) {
        if (--open == 0) {
          break;
        }
      } else if (!startsType(token) && !Set.of(",", ".", "?", "[", "]").contains(token.text())) {
        return -1;
      }
    }
    return i;
  }

  /** Whether a type and then a name come next. */
  boolean atDeclaration() {
    int end = endOfType(0);
    return end >= 0 && in.peek(end).kind() == Kind.WORD;
  }
}
