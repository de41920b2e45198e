package dev.bml.compiler.link;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Looks up the fields and types that constant expressions name, in the class files. */
final class Names {
  private final Source source;
  private final Members members;

  Names(Members members) {
    this.source = members.source();
    this.members = members;
  }

  /** The field of a class of this file, declared or inherited. */
  Optional<FieldNode> field(ClassTree type, String name) {
    return members.classOf(type).flatMap(owner -> field(owner, name));
  }

  Optional<FieldNode> field(ClassNode owner, String name) {
    return owner.fields.stream()
        .filter(field -> field.name.equals(name))
        .findFirst()
        .or(
            () ->
                supertypes(owner)
                    .flatMap(s -> field(s, name).filter(f -> isInherited(f, s, owner)).stream())
                    .findFirst());
  }

  Optional<FieldNode> importedField(String name) {
    return Stream.of(name, "*")
        .flatMap(this::imports)
        .filter(ImportTree::isStatic)
        .flatMap(i -> qualified(qualifier(i)).flatMap(t -> field(t, name)).stream())
        .filter(field -> (field.access & Opcodes.ACC_STATIC) != 0)
        .findFirst();
  }

  /** The type that a simple or qualified name means where it stands. */
  Optional<ClassNode> type(Tree name) {
    if (name instanceof MemberSelectTree select) {
      return type(select.getExpression())
          .flatMap(outer -> memberType(outer, Source.lastName(select)))
          .or(() -> qualified(select));
    }
    return name instanceof IdentifierTree ? simpleType(name) : Optional.empty();
  }

  private Optional<ClassNode> simpleType(Tree tree) {
    String name = Source.lastName(tree);
    for (Tree at = tree; at != source.unit(); at = source.parent(at)) {
      for (Tree sibling : Source.children(source.parent(at))) {
        if (sibling instanceof ClassTree type && type.getSimpleName().contentEquals(name)) {
          return members.classOf(type);
        }
      }
      if (source.parent(at) instanceof ClassTree type) {
        Optional<ClassNode> inherited = members.classOf(type).flatMap(c -> memberType(c, name));
        if (inherited.isPresent()) {
          return inherited;
        }
      }
    }
    return imported(name, name)
        .or(() -> members.find(source.packagePrefix() + name))
        .or(() -> imported("*", name))
        .or(() -> members.find("java/lang/" + name));
  }

  private Optional<ClassNode> imported(String last, String name) {
    return imports(last).flatMap(i -> within(qualifier(i), name).stream()).findFirst();
  }

  private Optional<ClassNode> qualified(Tree name) {
    return name instanceof MemberSelectTree select
        ? within(select.getExpression(), Source.lastName(select))
        : Optional.empty();
  }

  private Optional<ClassNode> within(Tree packageOrType, String name) {
    if (!(packageOrType instanceof IdentifierTree || packageOrType instanceof MemberSelectTree)) {
      return Optional.empty();
    }
    return qualified(packageOrType)
        .flatMap(outer -> memberType(outer, name))
        .or(() -> members.find(packageOrType.toString().replace('.', '/') + "/" + name));
  }

  private Optional<ClassNode> memberType(ClassNode owner, String name) {
    return owner.innerClasses.stream()
        .filter(inner -> owner.name.equals(inner.outerName) && name.equals(inner.innerName))
        .findFirst()
        .flatMap(inner -> members.find(inner.name))
        .or(() -> supertypes(owner).flatMap(s -> memberType(s, name).stream()).findFirst());
  }

  private Stream<? extends ImportTree> imports(String last) {
    return source.unit().getImports().stream()
        .filter(i -> Source.children(i).get(0) instanceof MemberSelectTree)
        .filter(i -> Source.lastName(Source.children(i).get(0)).equals(last));
  }

  private static Tree qualifier(ImportTree tree) {
    return ((MemberSelectTree) Source.children(tree).get(0)).getExpression();
  }

  private Stream<ClassNode> supertypes(ClassNode type) {
    return Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
        .flatMap(name -> members.find(name).stream());
  }

  private static boolean isInherited(FieldNode field, ClassNode from, ClassNode heir) {
    return (field.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        || ((field.access & Opcodes.ACC_PRIVATE) == 0 && packageOf(from).equals(packageOf(heir)));
  }

  private static String packageOf(ClassNode type) {
    return type.name.substring(0, type.name.lastIndexOf('/') + 1);
  }
}
