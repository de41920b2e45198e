package dev.bml.compiler.assemble;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Location;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.link.Local;
import dev.bml.compiler.link.Site;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.outline.FileOutline.Stretch;
import dev.bml.compiler.outline.JavaTypes;
import dev.bml.compiler.resolve.Arithmetic;
import dev.bml.compiler.resolve.Constants;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.TypeScope;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.resolve.Value;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.GenericSignature;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Says what a clause in a body can see: the Java locals of its site, and the ghost locals. */
final class BodyScopes {
  private final Unit unit;
  private final JavaUnit java;
  private final List<Ghost> ghosts = new ArrayList<>();

  /**
   * A ghost local.
   *
   * @param variables its variable in each method that has a copy of its declaration
   */
  private record Ghost(BodyClause.Ghost clause, Stretch stretch, Map<MethodNode, Value> variables) {
    Word name() {
      return clause.variable().name();
    }

    boolean isVisible(ClassOutline owner, int offset) {
      return stretch.owner().equals(owner)
          && clause.keyword().at().start() <= offset
          && offset < stretch.scopeEnd();
    }
  }

  BodyScopes(Unit unit) {
    this.unit = unit;
    this.java = unit.outline().unit();
  }

  void declare(BodyClause.Ghost clause, Stretch stretch) {
    Word name = clause.variable().name();
    for (Ghost other : ghosts) {
      if (other.isVisible(stretch.owner(), name.at().start())
          && other.name().text().equals(name.text())) {
        throw new CompileError(name.at(), Message.DUPLICATE, name.text());
      }
    }
    ghosts.add(new Ghost(clause, stretch, new HashMap<>()));
  }

  /** The statement that gives a ghost local its first value. */
  Statement initialise(BodyClause.Ghost clause, Site site, Scope scope) {
    Node.Declarator declarator = clause.variable();
    Word name = declarator.name();
    if (site.locals().stream().anyMatch(local -> local.name().equals(name.text()))) {
      unit.report(name.at(), Message.DUPLICATE, name.text());
    }
    JavaType type = GhostLocals.typeOf(declarator, scope);
    Ghost ghost = ghosts.stream().filter(g -> g.name().equals(name)).findFirst().orElseThrow();
    Value local =
        ghost
            .variables()
            .computeIfAbsent(
                site.method(),
                unused -> new Value(new Expr.Ghost(scope.newVariable(name.text(), type)), type));
    return GhostLocals.initialise(local, declarator, scope);
  }

  /** All the locals that the site has in its own method, ghosts too. */
  List<Location> locals(Site site, ClassOutline owner, int offset) {

    Stream<Expr> declared =
        ghosts.stream()
            .filter(ghost -> ghost.isVisible(owner, offset))
            .flatMap(ghost -> Stream.ofNullable(ghost.variables().get(site.method())))
            .map(Value::expr);
    Stream<Expr> stored =
        site.locals().stream()
            .flatMap(
                local ->
                    local.storage() instanceof Local.Slot slot
                        ? Stream.of(
                            new Expr.Local(
                                slot.slot(),
                                local.name(),
                                local.descriptor() == null
                                    ? Type.Primitive.INT
                                    : Type.ofDescriptor(local.descriptor())))
                        : Stream.empty());
    return Stream.concat(stored, declared).<Location>map(Location.Local::new).toList();
  }

  Scope at(Site site, ClassOutline owner, int offset, Draft draft) {
    MethodNode method = site.method();
    TypeScope types = new TypeScope(unit, owner);
    Arithmetic arithmetic = draft.defaults.arithmetic();
    for (ClassOutline.Method around : owner.methods()) {
      if (java.start(around.tree()) <= offset && offset < java.end(around.tree())) {
        types =
            types.with(
                types.declare(JavaTypes.parameters(around.tree().getTypeParameters(), java)));
        arithmetic = arithmetic.unless(around.header().modifiers());
      }
    }
    Scope scope =
        draft
            .scope(types)
            .with(arithmetic)
            .with(receiverOf(method))
            .inConstructor(method.name.equals("<init>"))
            .inLoop(site.loops().isEmpty() ? -1 : site.loops().get(0).index());
    Scope bare = scope;
    for (Ghost ghost : ghosts) {
      if (ghost.isVisible(owner, offset)) {
        scope = scope.bind(ghost.name().text(), (at, inOld) -> read(ghost, method, offset, at));
      }
    }
    for (Local local : site.locals()) {
      scope = scope.bind(local.name(), (at, inOld) -> read(local, site, at, inOld, bare));
    }
    return scope;
  }

  private static Scope.Receiver receiverOf(MethodNode method) {
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      return Scope.Receiver.PRESENT;
    }
    return method.name.startsWith("lambda$") ? Scope.Receiver.NOT_CAPTURED : Scope.Receiver.STATIC;
  }

  private static Value read(Ghost ghost, MethodNode method, int offset, Range at) {
    Value variable = ghost.variables().get(method);
    if (variable == null) {
      boolean isEarly =
          ghost.clause().keyword().at().start() == offset || ghost.variables().isEmpty();
      throw new CompileError(
          at,
          isEarly ? Message.UNKNOWN_VARIABLE : Message.GHOST_OUT_OF_REACH,
          ghost.name().text(),
          "");
    }
    return variable;
  }

  private Value read(Local local, Site site, Range at, boolean inOld, Scope scope) {
    if (local.storage() instanceof Local.Unavailable unavailable) {
      throw new CompileError(at, Message.NOT_LINKED, unavailable.message());
    } else if (local.storage() instanceof Local.Folded) {
      List<VariableTree> others = site.locals().stream().map(Local::declaration).toList();
      return Constants.ofLocal(local.declaration(), others, at, scope);
    }
    JavaType type = typeOf(local, at, scope.types());
    Type erased =
        local.descriptor() == null ? type.erasure() : Type.ofDescriptor(local.descriptor());
    if (local.storage() instanceof Local.NextElement next) {
      Expr array = new Expr.Local(next.arraySlot(), "$array", new Type.ArrayType(erased));
      Expr index = new Expr.Local(next.indexSlot(), "$index", Type.Primitive.INT);
      return new Value(new Expr.Element(array, index, erased), type);
    }
    int slot = ((Local.Slot) local.storage()).slot();
    Optional<Expr> atEntry =
        inOld ? parameter(slot, local.name(), site.method()) : Optional.empty();
    return new Value(atEntry.orElse(new Expr.Local(slot, local.name(), erased)), type);
  }

  private JavaType typeOf(Local local, Range at, TypeScope types) {
    String recorded = local.signature() != null ? local.signature() : local.descriptor();
    Tree declared = local.declaration().getType();
    if (recorded != null) {
      return GenericSignature.type(recorded, types::variable);
    } else if (declared == null || java.end(declared) < 0) {
      throw new CompileError(at, Message.UNKNOWN_LOCAL_TYPE, local.name());
    }
    return types.resolve(JavaTypes.of(declared, java));
  }

  private static Optional<Expr> parameter(int slot, String name, MethodNode method) {
    List<Type> types = new Signature(method.name, method.desc).parameterTypes();
    int next = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    for (int i = 0; i < types.size(); i++) {
      if (next == slot) {
        return Optional.of(new Expr.Parameter(i, name, types.get(i)));
      }
      next += types.get(i) == Type.Primitive.LONG || types.get(i) == Type.Primitive.DOUBLE ? 2 : 1;
    }
    return Optional.empty();
  }
}
