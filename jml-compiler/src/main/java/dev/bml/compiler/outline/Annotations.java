package dev.bml.compiler.outline;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import dev.bml.attributes.Nullness.Mark;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.parse.Lexer;
import dev.bml.compiler.parse.Token;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.syntax.Import;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.NullMarks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads JML's annotations as the tokens of the comments they stand for, and those about null. */
final class Annotations {
  private static final String JML = "org.jmlspecs.annotation.";
  private static final Set<String> CONTAINERS =
      Set.of(
          "Also", "InvariantDefinitions", "ConstraintDefinitions", "RepresentsDefinitions", "List");

  /** The packages whose annotations apply to types, and so in front of an array to its elements. */
  private static final List<String> ON_TYPES =
      List.of("org.jspecify.", "org.checkerframework.", "org.eclipse.jdt.annotation.");

  private final JavaUnit unit;
  private final List<Import> imports;
  private final Log log;

  Annotations(JavaUnit unit, List<Import> imports, Log log) {
    this.unit = unit;
    this.imports = imports;
    this.log = log;
  }

  List<Token> tokens(List<? extends AnnotationTree> annotations) {
    List<Token> tokens = new ArrayList<>();
    for (AnnotationTree annotation : annotations) {
      if (isFrom(annotation, JML)) {
        log.attempt(unit.file(), unit.range(annotation), () -> translate(annotation, tokens));
      }
    }
    return tokens;
  }

  private void translate(AnnotationTree annotation, List<Token> out) {
    String name = simpleName(annotation);
    String word = Lexer.keywordOfAnnotation(name);
    Keyword keyword = Keyword.of(word);
    Range at = unit.range(annotation);
    Map<String, List<ExpressionTree>> elements = elements(annotation);
    List<ExpressionTree> values = elements.getOrDefault("value", List.of());
    if (CONTAINERS.contains(name)) {
      for (ExpressionTree value : values) {
        if (value instanceof AnnotationTree inner) {
          translate(inner, out);
        }
      }
    } else if (name.equals("SpecCase")) {
      specCase(elements, at, out);
    } else if (keyword == null) {
      // A star import also lets in other packages' annotations, such as Override.
      if (!isOnlyOnDemand(annotation)) {
        throw new CompileError(at, Message.NOT_SUPPORTED, "@" + name);
      }
    } else if (keyword == Keyword.UNSUPPORTED) {
      throw new CompileError(at, Message.NOT_SUPPORTED, "@" + name);
    } else if (keyword.isModifier()) {
      out.add(Token.implied(word, at));
    } else {
      for (ExpressionTree value : values) {
        elements.getOrDefault("header", List.of()).forEach(header -> out.addAll(lex(header)));
        clause(word, value, elements, out);
      }
    }
  }

  private void specCase(Map<String, List<ExpressionTree>> elements, Range at, List<Token> out) {
    out.add(Token.implied("also", at));
    elements.getOrDefault("header", List.of()).forEach(header -> out.addAll(lex(header)));
    // Old variables come first, because the other clauses may use them.
    List<String> names = new ArrayList<>(elements.keySet());
    names.sort(Comparator.comparing(name -> !name.equals("old")));
    names.remove("header");
    for (String name : names) {
      String word = Lexer.keywordOfAnnotation(name).replace("signalsonly", "signals_only");
      elements.getOrDefault(name, List.of()).forEach(value -> clause(word, value, Map.of(), out));
    }
  }

  private void clause(
      String word,
      ExpressionTree value,
      Map<String, List<ExpressionTree>> others,
      List<Token> out) {
    Range at = unit.range(value);
    List<Token> text = lex(value);
    if (text.isEmpty()) {
      return;
    }
    for (String element : others.keySet()) {
      if (!Set.of("value", "header", "redundantly").contains(element)) {
        throw new CompileError(at, Message.NOT_SUPPORTED, "annotation element " + element);
      }
    }
    out.add(Token.implied(word, at));
    out.addAll(text);
    if (!text.get(text.size() - 1).is(";")) {
      out.add(Token.implied(";", new Range(at.end() - 1, at.end())));
    }
  }

  private List<Token> lex(ExpressionTree value) {
    if (!(value instanceof LiteralTree literal && literal.getValue() instanceof String string)) {
      throw new CompileError(unit.range(value), Message.ANNOTATION_TEXT);
    }
    Text text = Text.ofLiteral(string, unit.file().content(), unit.range(value));
    return Lexer.tokens(text, 0, string.length());
  }

  private static Map<String, List<ExpressionTree>> elements(AnnotationTree annotation) {
    Map<String, List<ExpressionTree>> elements = new LinkedHashMap<>();
    for (ExpressionTree argument : annotation.getArguments()) {
      String name = argument instanceof AssignmentTree a ? a.getVariable().toString() : "value";
      ExpressionTree value = argument instanceof AssignmentTree a ? a.getExpression() : argument;
      elements.put(
          name,
          value instanceof NewArrayTree array
              ? List.copyOf(array.getInitializers())
              : List.of(value));
    }
    return elements;
  }

  /** Notes the annotations about null that stand in front of a type and inside it. */
  void markNullness(List<? extends AnnotationTree> inFront, Tree type, NullMarks marks) {
    for (AnnotationTree annotation : inFront) {
      Mark mark = markOf(annotation);
      if (mark != null && ON_TYPES.stream().anyMatch(prefix -> isFrom(annotation, prefix))) {
        marks.markElements(mark);
      } else if (mark != null) {
        marks.mark(0, mark);
      }
    }
    markInside(type, 0, marks);
  }

  private static void markInside(Tree type, int level, NullMarks marks) {
    if (type instanceof AnnotatedTypeTree annotated) {
      for (AnnotationTree annotation : annotated.getAnnotations()) {
        Mark mark = markOf(annotation);
        if (mark != null) {
          marks.mark(level, mark);
        }
      }
      markInside(annotated.getUnderlyingType(), level, marks);
    } else if (type instanceof ArrayTypeTree array) {
      markInside(array.getType(), level + 1, marks);
    } else if (type instanceof ParameterizedTypeTree generic) {
      markInside(generic.getType(), level, marks);
    }
  }

  private static @Nullable Mark markOf(AnnotationTree annotation) {
    return switch (simpleName(annotation)) {
      case "Nullable", "CheckForNull" -> Mark.NULLABLE;
      case "NonNull", "NotNull", "Nonnull" -> Mark.NON_NULL;
      default -> null;
    };
  }

  private static String simpleName(AnnotationTree annotation) {
    List<String> parts = JavaTypes.parts(annotation.getAnnotationType());
    return parts.get(parts.size() - 1);
  }

  private boolean isFrom(AnnotationTree annotation, String prefix) {
    return isOnlyOnDemand(annotation)
        ? imports.stream().anyMatch(i -> i.isOnDemand() && (i.name() + ".").startsWith(prefix))
        : qualifiedName(annotation).startsWith(prefix);
  }

  private boolean isOnlyOnDemand(AnnotationTree annotation) {
    return Character.isUpperCase(qualifiedName(annotation).charAt(0));
  }

  private String qualifiedName(AnnotationTree annotation) {
    List<String> parts = JavaTypes.parts(annotation.getAnnotationType());
    String qualifier =
        imports.stream()
            .filter(i -> !i.isOnDemand() && i.simpleName().equals(parts.get(0)))
            .map(i -> i.qualifier() + ".")
            .findFirst()
            .orElse("");
    return qualifier + String.join(".", parts);
  }
}
