package dev.bml.compiler.resolve;

import com.sun.source.tree.VariableTree;
import dev.bml.attributes.Expr;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.link.Members;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.outline.JavaTypes;
import dev.bml.compiler.symbols.ClassSymbol;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.syntax.Word;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.objectweb.asm.tree.FieldNode;

/** The way from {@code this} to enclosing instances and captured variables. */
final class Instances {
  private Instances() {}

  /** The innermost instance of an enclosing class, for the use of one of its members. */
  static Expr of(ClassOutline target, Word use, Scope scope) {
    ClassOutline from = scope.types().owner();
    ClassSymbol self = scope.types().self();
    Expr instance = new Expr.This(self.type().erasure());
    if (scope.receiver() == Scope.Receiver.STATIC) {
      throw new CompileError(use.at(), Message.STATIC_CONTEXT, use.text());
    } else if (scope.receiver() == Scope.Receiver.NOT_CAPTURED) {
      throw new CompileError(use.at(), Message.THIS_NOT_CAPTURED, use.text());
    } else if (scope.isInConstructor() && self.isInnerMember() && !from.equals(target)) {
      // The field that holds the enclosing instance is not set yet at entry.
      from = Objects.requireNonNull(from.outer());
      String name = from.tree().getSimpleName() + ".this";
      instance = new Expr.Parameter(0, name, scope.unit().symbolOf(from).type().erasure());
    } else if (scope.receiver() == Scope.Receiver.NOT_YET) {
      throw new CompileError(use.at(), Message.NOT_CONSTRUCTED, use.text());
    }
    for (; !from.equals(target); from = Objects.requireNonNull(from.outer())) {
      ClassSymbol inner = scope.unit().symbolOf(from);
      Optional<FieldNode> link = Members.outerField(inner.node());
      if (link.isEmpty()) {
        Message why =
            inner.isInnerMember() || inner.isLocal() ? Message.NO_OUTER : Message.STATIC_CONTEXT;
        throw new CompileError(use.at(), why, use.text());
      }
      instance = new Expr.Field(instance, inner.field(link.get()).ref());
    }
    return instance;
  }

  /** The variable of that name from the code around a local or anonymous class, if there is one. */
  static Optional<Value> captured(ClassOutline local, Word name, Scope scope) {
    ClassOutline.Surroundings code = local.surroundings();
    if (code == null) {
      return Optional.empty();
    }
    ClassSymbol symbol = scope.unit().symbolOf(local);
    VariableTree declaration = code.locals().get(name.text());
    Optional<FieldNode> copy = Members.capturedField(symbol.node(), name.text());
    if (copy.isPresent()) {
      FieldSymbol field = symbol.field(copy.get());
      boolean isTyped = declaration != null && declaration.getType() != null;
      return Optional.of(
          new Value(
              new Expr.Field(of(local, name, scope), field.ref()),
              isTyped ? declaredType(Objects.requireNonNull(declaration), scope) : field.type()));
    } else if (declaration == null) {
      return Optional.empty();
    } else if (declaration.getInitializer() == null
        || !declaration.getModifiers().getFlags().contains(Modifier.FINAL)) {
      throw new CompileError(name.at(), Message.NOT_CAPTURED, name.text());
    }
    Scope outside =
        scope.withTypes(new TypeScope(scope.unit(), Objects.requireNonNull(local.outer())));
    return Optional.of(Constants.ofLocal(declaration, code.locals().values(), name.at(), outside));
  }

  private static JavaType declaredType(VariableTree variable, Scope scope) {
    return scope.types().resolve(JavaTypes.of(variable.getType(), scope.unit().outline().unit()));
  }
}
