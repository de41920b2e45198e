package dev.bml.compiler.assemble;

import com.sun.source.tree.Tree;
import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Visibility;
import dev.bml.compiler.desugar.ModelBodies;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.diag.Spelling;
import dev.bml.compiler.link.Members;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.resolve.Place;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.TypeScope;
import dev.bml.compiler.resolve.Typer;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.ClassSymbol;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.MethodSymbol;
import dev.bml.compiler.syntax.Header;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Member;
import dev.bml.compiler.syntax.ModelStatement;
import dev.bml.compiler.syntax.Modifiers;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Adds to a class's specification what one file says outside its bodies. */
final class ClassAssembler {
  private final TypeScope types;
  private final Unit unit;
  private final ClassSymbol self;
  private final Draft draft;
  private final Declarations declarations;
  private final Visibility usualVisibility;

  ClassAssembler(TypeScope types, Draft draft, Declarations declarations) {
    this.types = types;
    this.unit = types.unit();
    this.self = types.self();
    this.draft = draft;
    this.declarations = declarations;
    this.usualVisibility = self.isInterface() ? Visibility.PUBLIC : Visibility.PACKAGE;
  }

  /** {@code isEmbedded}: whether the specification goes into the class file itself. */
  void assemble(Members members, boolean isEmbedded) {
    ClassOutline outline = types.owner();
    unit.symbols().modelMembers(self);
    outline.fields().forEach(field -> unit.attempt(field.name().at(), () -> field(field)));
    for (ClassOutline.Method method : outline.methods()) {
      unit.attempt(method.name(), () -> method(method, members, isEmbedded));
    }
    for (Member member : outline.members()) {
      if (member instanceof Member.TypeClause clause) {
        unit.attempt(clause.predicate().at(), () -> typeClause(clause));
      } else if (member instanceof Member.Represents clause) {
        unit.attempt(clause.value().at(), () -> represents(clause));
      } else if (member instanceof Member.Footprint clause) {
        unit.attempt(clause.at(), () -> footprint(clause));
      } else if (member instanceof Member.ModelMethod method) {
        declarations.symbolOf(method).ifPresent(symbol -> modelMethod(method, symbol));
      }
    }
    Stream.ofNullable(outline.modifiers().words().get(Keyword.IMMUTABLE)).forEach(this::immutable);
    if (outline.tree().getKind() == Tree.Kind.RECORD && !unit.file().isStub()) {
      implicitRecordMembers();
    }
  }

  private void field(ClassOutline.Field field) {
    Node.Declarator declarator = field.declarator();
    if (declarator != null) {
      declarations.symbolOf(field).ifPresent(symbol -> addField(field, symbol, declarator.value()));
      return;
    }
    Word name = field.name();
    FieldSymbol symbol =
        self.field(name.text()).filter(f -> f.kind() == FieldSpec.Kind.JAVA).orElse(null);
    if (symbol == null) {
      String shown = self.type().show();
      throw unit.file().isStub()
          ? new CompileError(
              name.at(),
              Message.NO_SUCH_MEMBER,
              shown,
              "field " + name.text(),
              Spelling.hint(name.text(), self.fieldNames()))
          : new CompileError(
              name.at(), Message.OUT_OF_DATE, shown, "it has no field " + name.text());
    }
    if (!field.modifiers().isEmpty()
        || !field.nullness().levels().isEmpty()
        || !field.groupings().isEmpty()) {
      addField(field, symbol, null);
    }
  }

  private void addField(ClassOutline.Field field, FieldSymbol symbol, @Nullable Node value) {
    Scope scope = draft.scope(types).staticIf(symbol.isStatic());
    List<FieldRef> groups = new ArrayList<>();
    List<FieldSpec.Maps> maps = new ArrayList<>();
    for (Member.Grouping grouping : field.groupings()) {
      for (Node group : grouping.groups()) {
        unit.attempt(
            group.at(),
            () ->
                group(
                    grouping.locations(), Typer.fieldOf(group, scope).ref(), scope, groups, maps));
      }
    }
    if (value != null && symbol.kind() == FieldSpec.Kind.MODEL) {
      throw new CompileError(value.at(), Message.NO_VALUE_HERE, "a model field");
    }
    boolean isJava = symbol.kind() == FieldSpec.Kind.JAVA;
    if (field.modifiers().has(Keyword.REP) && isJava && symbol.ref().type().isReference()) {
      Expr read =
          new Expr.Field(
              symbol.isStatic() ? null : new Expr.This(self.type().erasure()), symbol.ref());
      draft.clauses.add(
          new ClassSpec.TypeClause(
              ClauseKind.OWNED,
              symbol.isStatic(),
              Visibility.PRIVATE,
              new Clause(read, unit.span(field.name().at()))));
    }
    draft.add(
        new FieldSpec(
            symbol.ref(),
            symbol.kind(),
            symbol.isStatic(),
            (symbol.access() & Opcodes.ACC_FINAL) != 0,
            field
                .modifiers()
                .visibility(isJava ? Defaults.visibility(symbol.access()) : usualVisibility),
            unit.span(field.name().at()),
            field.nullness(),
            value == null ? null : Typer.clause(value, symbol.type(), scope),
            groups,
            maps));
  }

  private static void group(
      List<Node> mapped,
      FieldRef group,
      Scope scope,
      List<FieldRef> groups,
      List<FieldSpec.Maps> maps) {
    if (mapped.isEmpty()) {
      groups.add(group);
    }
    for (Node node : mapped) {
      Typer.locationsOf(node, scope)
          .forEach(location -> maps.add(new FieldSpec.Maps(location, group)));
    }
  }

  private void typeClause(Member.TypeClause clause) {
    boolean isStatic = clause.kind() == ClauseKind.AXIOM || clause.modifiers().has(Keyword.STATIC);
    Scope scope =
        draft
            .scope(types)
            .staticIf(isStatic)
            .at(clause.kind() == ClauseKind.CONSTRAINT ? Place.CONSTRAINT : Place.ONE_STATE);
    draft.clauses.add(
        new ClassSpec.TypeClause(
            clause.kind(),
            isStatic,
            clause.modifiers().visibility(usualVisibility),
            Typer.predicate(clause.predicate(), scope)));
  }

  /** No method changes a field. */
  private void immutable(Word word) {
    Expr receiver = new Expr.This(self.type().erasure());
    List<Location> fields =
        self.node().fields.stream()
            .filter(field -> (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL)) == 0)
            .<Location>map(
                field ->
                    new Location.Field(
                        receiver,
                        new FieldRef(self.name(), field.name, Type.ofDescriptor(field.desc))))
            .toList();
    if (!fields.isEmpty()) {
      draft.clauses.add(
          new ClassSpec.TypeClause(
              ClauseKind.CONSTRAINT,
              false,
              usualVisibility,
              new Clause(new Expr.NotModified(fields), unit.span(word.at()))));
    }
  }

  private void footprint(Member.Footprint clause) {
    Node named = clause.field();
    FieldSymbol field = named == null ? null : Typer.fieldOf(named, draft.scope(types));
    if (field != null && field.kind() != FieldSpec.Kind.MODEL) {
      throw new CompileError(clause.at(), Message.NOT_MODEL, field.ref().name());
    }
    Scope scope = draft.scope(types).staticIf(field != null && field.isStatic());
    draft.footprints.add(
        new ClassSpec.Footprint(
            field == null ? null : field.ref(),
            Contracts.union(
                null, Contracts.locations(clause.locations(), scope), unit.span(clause.at()))));
  }

  private void represents(Member.Represents clause) {
    FieldSymbol field = Typer.fieldOf(clause.field(), draft.scope(types));
    boolean isOwn =
        !(clause.field() instanceof Node.Select select)
            || select.target() instanceof Node.Self
            || field.isStatic();
    if (field.kind() != FieldSpec.Kind.MODEL) {
      throw new CompileError(clause.field().at(), Message.NOT_MODEL, field.ref().name());
    } else if (!isOwn
        || !unit.symbols().isSubtype(self.type(), new Type.ClassType(field.ref().owner()))) {
      throw new CompileError(
          clause.field().at(), Message.NOT_SUPPORTED, "represents for another object's field");
    }
    Scope scope = draft.scope(types).staticIf(field.isStatic());
    JavaType type =
        clause.suchThat() ? JavaType.Basic.BOOLEAN : Typer.valueOf(clause.field(), scope).type();
    draft.represents.add(
        new ClassSpec.Represents(
            field.ref(), clause.suchThat(), Typer.clause(clause.value(), type, scope)));
  }

  private void method(ClassOutline.Method method, Members members, boolean isEmbedded) {
    MethodSymbol symbol;
    int first;
    if (unit.file().isStub()) {
      symbol = StubMethods.find(method, types, isEmbedded);
      first = self.hiddenParameters(symbol.name());
      if (draft.has(symbol.signature())) {
        throw new CompileError(method.name(), Message.DUPLICATE, symbol.show());
      }
    } else {
      Members.Method compiled = Linking.located(() -> members.methodOf(method.tree()));
      first = compiled.firstParameter();
      symbol = self.method(compiled.node(), first, method.parameters().size());
    }
    Contracts contracts =
        new Contracts(draft, types, symbol, method.header(), method.parameters(), first);
    draft.add(symbol.signature(), contracts.toSpec(method.name(), method.result()));
  }

  private void modelMethod(Member.ModelMethod method, MethodSymbol symbol) {
    Node.Declarator name = method.result().declarator();
    List<MethodSpec.Parameter> parameters =
        method.parameters().stream()
            .map(p -> new MethodSpec.Parameter(p.declarator().name().text(), p.nullness()))
            .toList();
    Modifiers pure = new Modifiers(Map.of(Keyword.PURE, name.name()));
    Header header = method.header().and(new Header(pure, List.of()));
    Contracts contracts = new Contracts(draft, types, symbol, header, parameters, 0);
    MethodSpec spec = contracts.toSpec(name.name().at(), method.result().nullness());
    unit.attempt(
        name.name().at(),
        () -> {
          Clause body = null;
          List<ModelStep> steps = null;
          if (method.body() instanceof ModelStatement.Block block) {
            Scope scope = contracts.scope().at(Place.ONE_STATE);
            boolean isVoid = symbol.result().erasure() == Type.Primitive.VOID;
            if (isVoid || !ModelBodies.isPlain(block)) {
              steps = new ModelSteps(symbol.result()).of(block, scope);
            }
            if (!isVoid && !ModelBodies.hasLoop(block)) {
              body =
                  Typer.clause(
                      ModelBodies.toExpression(block, name.type(), block.at()),
                      symbol.result(),
                      scope);
            }
          }
          Visibility visibility = header.modifiers().visibility(usualVisibility);
          draft.modelMethods.add(
              new ClassSpec.ModelMethod(
                  symbol.signature(), symbol.isStatic(), visibility, spec, body, steps));
        });
  }

  /** A component's nullness is also that of its accessor and its constructor parameter. */
  private void implicitRecordMembers() {
    List<MethodSpec.Parameter> parameters = new ArrayList<>();
    StringBuilder descriptor = new StringBuilder("(");
    for (ClassOutline.Field field : types.owner().fields()) {
      FieldSymbol component = self.field(field.name().text()).orElse(null);
      if (field.declarator() == null && component != null && !component.isStatic()) {
        String type = component.ref().type().descriptor();
        descriptor.append(type);
        parameters.add(new MethodSpec.Parameter(field.name().text(), field.nullness()));
        if (!field.nullness().levels().isEmpty()) {
          addImplicit(
              new Signature(field.name().text(), "()" + type),
              field.name().at(),
              List.of(),
              field.nullness());
        }
      }
    }
    if (parameters.stream().anyMatch(parameter -> !parameter.nullness().levels().isEmpty())) {
      addImplicit(
          new Signature("<init>", descriptor + ")V"),
          types.owner().name(),
          parameters,
          Nullness.UNMARKED);
    }
  }

  private void addImplicit(
      Signature signature, Range at, List<MethodSpec.Parameter> parameters, Nullness result) {
    if (!draft.has(signature)) {
      draft.add(signature, new MethodSpec(unit.span(at), Set.of(), parameters, result, List.of()));
    }
  }
}
