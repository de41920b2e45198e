package dev.bml.compiler.outline;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Nullness.Mark;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.parse.MemberParser;
import dev.bml.compiler.parse.Token;
import dev.bml.compiler.source.Comments;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.Header;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Member;
import dev.bml.compiler.syntax.Modifiers;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.NullMarks;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks through one class's body and hands each member the JML in front of it and inside it. */
final class ClassOutliner {
  private final Reading reading;
  private final JavaUnit unit;
  private final ClassOutline outline;
  private int cursor;

  /** The fields that an {@code in} or {@code maps} clause would belong to. */
  private List<ClassOutline.Field> lastFields = new ArrayList<>();

  private int lastFieldStart = -1;

  /** The JML inside the type that the fields of one declaration share. */
  private List<Token> sharedType = List.of();

  /** The modifiers and nullness of a declaration. */
  private record Marked(Modifiers modifiers, Nullness nullness) {}

  private ClassOutliner(Reading reading, ClassOutline outline) {
    this.reading = reading;
    this.unit = reading.unit();
    this.outline = outline;
  }

  /** Also leaves the headers of the member classes in the map. */
  static ClassOutline read(
      Reading reading,
      ClassTree tree,
      Header comments,
      @Nullable ClassOutline outer,
      ClassOutline.@Nullable Surroundings surroundings,
      Map<Tree, Header> headers) {
    MemberParser.Parsed annotated =
        reading.parse(reading.annotations().tokens(tree.getModifiers().getAnnotations()));
    Header header = comments.and(annotated.header());
    reading.check(Placement.CLASS, header);
    Range name = nameOf(tree, reading.unit());
    ClassOutline outline = new ClassOutline(tree, name, header.modifiers(), outer, surroundings);
    outline.noteJml(!header.isEmpty() || reading.file().isStub());
    ClassOutliner reader = new ClassOutliner(reading, outline);
    reader.addMembers(annotated);
    reader.cursor = name.end();
    tree.getTypeParameters().forEach(parameter -> reader.passOver(reading.unit().range(parameter)));
    int body = openingBrace(tree, reading.unit());
    // A record's components are members that stand in front of the body.
    List<? extends Tree> components =
        tree.getMembers().stream().takeWhile(member -> reading.unit().end(member) <= body).toList();
    components.forEach(component -> reader.member(component, headers));
    reader.passOver(new Range(reader.cursor, body));
    tree.getMembers().stream()
        .skip(components.size())
        .forEach(member -> reader.member(member, headers));
    reading.check(Placement.NOTHING, reader.headerUpTo(reading.unit().end(tree)));
    return outline;
  }

  /** The name in a class's declaration; for an anonymous class, its opening brace. */
  static Range nameOf(ClassTree tree, JavaUnit unit) {
    Comments comments = unit.file().comments();
    if (!tree.getSimpleName().isEmpty()) {
      int from = Math.max(unit.start(tree), unit.end(tree.getModifiers()));
      return comments.findName(tree.getSimpleName().toString(), from);
    }
    int brace = openingBrace(tree, unit);
    return new Range(brace, brace + 1);
  }

  private static int openingBrace(ClassTree tree, JavaUnit unit) {
    String code = unit.file().comments().code();
    int brace = unit.end(tree) - 1;
    for (int open = 0; brace > 0; brace--) {
      char c = code.charAt(brace);
      open += c == '}' ? 1 : c == '{' ? -1 : 0;
      if (c == '{' && open == 0) {
        break;
      }
    }
    return brace;
  }

  /** Takes the JML in supertypes and bounds, which belongs to no member. */
  private void passOver(Range types) {
    for (Token token : take(types.start(), types.end())) {
      if (token.keyword() == Keyword.NON_NULL) {
        reading.log().report(unit.file(), token.at(), Message.NON_NULL_UNCHECKED);
      } else if (token.keyword() != Keyword.NULLABLE) {
        reading
            .log()
            .report(unit.file(), token.at(), Message.MISPLACED, token.text(), "inside a type");
        return;
      }
    }
  }

  private void member(Tree member, Map<Tree, Header> headers) {
    if (member instanceof VariableTree field) {
      field(field);
    } else {
      if (member instanceof MethodTree method) {
        method(method);
      } else if (member instanceof ClassTree type) {
        headers.put(type, headerUpTo(nameOf(type, unit).start()));
      } else {
        reading.check(Placement.NOTHING, headerUpTo(unit.start(member)));
      }
      lastFields = new ArrayList<>();
    }
    cursor = Math.max(cursor, unit.end(member));
  }

  private Header headerUpTo(int offset) {
    return addMembers(reading.parse(take(cursor, offset)));
  }

  private List<Token> take(int from, int to) {
    List<Token> tokens = reading.unclaimed().take(from, to);
    outline.noteJml(!tokens.isEmpty());
    return tokens;
  }

  private Header annotationsOf(ModifiersTree modifiers) {
    return addMembers(parseAnnotations(modifiers));
  }

  private MemberParser.Parsed parseAnnotations(ModifiersTree modifiers) {
    List<Token> tokens = reading.annotations().tokens(modifiers.getAnnotations());
    outline.noteJml(!tokens.isEmpty());
    return reading.parse(tokens);
  }

  private Header addMembers(MemberParser.Parsed parsed) {
    for (MemberParser.Placed placed : parsed.members()) {
      outline.noteJml(true);
      if (placed.member() instanceof Member.Fields fields) {
        specificationFields(fields);
      } else if (placed.member() instanceof Member.Grouping grouping) {
        if (lastFields.isEmpty()) {
          Word word = grouping.keyword();
          reading.log().report(unit.file(), word.at(), Message.NO_FIELD_BEFORE, word.text());
        }
        lastFields.forEach(field -> field.groupings().add(grouping));
      } else {
        if (placed.member() instanceof Member.ModelMethod method) {
          reading.check(Placement.MODEL_METHOD, method.header());
        }
        outline.members().add(placed.member());
      }
    }
    return reading.headerOnly(
        new MemberParser.Parsed(parsed.imports(), List.of(), parsed.header()), "inside a class");
  }

  private void specificationFields(Member.Fields fields) {
    reading.check(Placement.SPECIFICATION_FIELD, new Header(fields.modifiers(), List.of()));
    lastFields = new ArrayList<>();
    for (Member.Typed variable : fields.variables()) {
      Node.Declarator declarator = variable.declarator();
      addField(declarator.name(), new Marked(fields.modifiers(), variable.nullness()), declarator);
    }
  }

  private void addField(Word name, Marked marked, Node.@Nullable Declarator declarator) {
    ClassOutline.Field field =
        new ClassOutline.Field(
            name, marked.modifiers(), marked.nullness(), declarator, new ArrayList<>());
    outline.fields().add(field);
    lastFields.add(field);
  }

  private void field(VariableTree field) {
    Range name = nameOf(field, cursor);
    Tree type = field.getType();
    // An enum constant has a type that stands nowhere in the text.
    boolean hasType = unit.end(JavaTypes.element(type)) >= 0;
    Header header;
    if (unit.start(field) == lastFieldStart && !lastFields.isEmpty()) {
      header = new Header(lastFields.get(0).modifiers(), List.of());
    } else {
      header = headerUpTo(hasType ? unit.start(type) : name.start());
      lastFields = new ArrayList<>();
      sharedType = take(unit.start(type), hasType ? name.start() : -1);
    }
    lastFieldStart = unit.start(field);
    MemberParser.Parsed annotated = parseAnnotations(field.getModifiers());
    header = header.and(annotated.header());
    int end = field.getInitializer() == null ? unit.end(field) : unit.start(field.getInitializer());
    List<Token> inType = new ArrayList<>(sharedType);
    inType.addAll(take(name.end(), hasType ? end : -1));
    Marked marked = marked(header.modifiers(), field.getModifiers(), type, inType);
    reading.check(Placement.FIELD, new Header(marked.modifiers(), header.cases()));
    addField(new Word(field.getName().toString(), name), marked, null);
    addMembers(annotated);
  }

  private Range nameOf(VariableTree variable, int notBefore) {
    int afterType = unit.end(JavaTypes.element(variable.getType()));
    int from = Math.max(Math.max(notBefore, unit.start(variable)), afterType);
    return reading.comments().findName(variable.getName().toString(), from);
  }

  private void method(MethodTree method) {
    method.getTypeParameters().forEach(parameter -> passOver(unit.range(parameter)));
    Tree type = method.getReturnType();
    int from = Math.max(unit.start(method), unit.end(method.getModifiers()));
    Range name =
        type == null
            ? reading.comments().findName(outline.tree().getSimpleName().toString(), from)
            : reading
                .comments()
                .findName(method.getName().toString(), unit.end(JavaTypes.element(type)));
    Header header =
        headerUpTo(type == null ? name.start() : unit.start(type))
            .and(annotationsOf(method.getModifiers()));
    Marked result =
        type == null
            ? new Marked(header.modifiers(), Nullness.UNMARKED)
            : marked(
                header.modifiers(),
                method.getModifiers(),
                type,
                take(unit.start(type), name.start()));
    cursor = name.end();
    List<MethodSpec.Parameter> parameters = new ArrayList<>();
    for (VariableTree parameter : method.getParameters()) {
      parameters.add(new MethodSpec.Parameter(parameter.getName().toString(), nullness(parameter)));
    }
    // A contract may also stand between the parameters and the body.
    Header late =
        headerUpTo(method.getBody() == null ? unit.end(method) : unit.start(method.getBody()));
    header = new Header(result.modifiers(), header.cases()).and(late);
    reading.check(Placement.METHOD, header);
    outline
        .methods()
        .add(new ClassOutline.Method(method, name, header, result.nullness(), parameters));
  }

  private Nullness nullness(VariableTree parameter) {
    if (unit.start(parameter.getType()) < cursor) {
      // A compact constructor's parameters are the record's components.
      return outline.fields().stream()
          .filter(field -> parameter.getName().contentEquals(field.name().text()))
          .map(ClassOutline.Field::nullness)
          .findFirst()
          .orElse(Nullness.UNMARKED);
    }
    MemberParser.Parsed inFront = reading.parse(take(cursor, unit.start(parameter.getType())));
    Header header =
        reading.headerOnly(inFront, "on a parameter").and(annotationsOf(parameter.getModifiers()));
    cursor = unit.end(parameter);
    Marked marked =
        marked(
            header.modifiers(),
            parameter.getModifiers(),
            parameter.getType(),
            take(unit.start(parameter.getType()), cursor));
    reading.check(Placement.PARAMETER, new Header(marked.modifiers(), header.cases()));
    return marked.nullness();
  }

  /** Adds what stands in type position. */
  private Marked marked(Modifiers inFront, ModifiersTree java, Tree type, List<Token> inType) {
    int start = unit.start(type);
    Map<Integer, Mark> byLevel = new HashMap<>();
    List<Integer> nullableArguments = new ArrayList<>();
    List<Token> others = new ArrayList<>();
    for (Token token : inType) {
      String before = reading.comments().code().substring(start, token.at().start());
      char next = reading.comments().nextChar(token.at().end());
      Keyword keyword = token.keyword();
      if (keyword != Keyword.NULLABLE && keyword != Keyword.NON_NULL) {
        others.add(token);
      } else if (count(before, '<') > count(before, '>')) {
        if (keyword == Keyword.NON_NULL) {
          reading.log().report(unit.file(), token.at(), Message.NON_NULL_UNCHECKED);
        } else if (count(before, '<') == count(before, '>') + 1) {
          nullableArguments.add(
              count(before.substring(before.indexOf('<') + 1).replaceAll("<.*>", ""), ','));
        }
      } else if (next == '[' || next == '.' || before.stripTrailing().endsWith("]")) {
        int level = next == '[' || next == '.' ? count(before.replaceAll("<.*>", ""), '[') : 0;
        byLevel.put(level, keyword == Keyword.NULLABLE ? Mark.NULLABLE : Mark.NON_NULL);
      } else {
        others.add(token);
      }
    }
    Header inside = reading.headerOnly(reading.parse(others), "inside a type");
    reading.check(Placement.NOTHING, new Header(Modifiers.NONE, inside.cases()));
    Modifiers modifiers = inFront.and(inside.modifiers());
    NullMarks marks = new NullMarks(JavaTypes.of(type, unit));
    List<? extends AnnotationTree> annotations = java.getAnnotations();
    reading.annotations().markNullness(annotations, type, marks);
    reading.log().attempt(unit.file(), unit.range(type), () -> marks.declare(modifiers));
    byLevel.forEach(marks::mark);
    nullableArguments.forEach(marks::markNullableArgument);
    return new Marked(modifiers, marks.toNullness());
  }

  private static int count(String text, char wanted) {
    return (int) text.chars().filter(c -> c == wanted).count();
  }
}
