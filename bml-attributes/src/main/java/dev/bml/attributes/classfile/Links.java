package dev.bml.attributes.classfile;

import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.check.Mentions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/**
 * Finds what a specification names but the class path lacks. A tool that relocates, renames or
 * removes a class or member does not see that a specification uses it, and if the specified class's
 * code does not use it too, no digest changes.
 */
final class Links {
  private final ClassPath classPath;
  private final Map<String, Members> members = new HashMap<>();

  /** With the ghost and model members. A field is a name and a type descriptor. */
  private record Members(Set<Signature> declared, Set<FieldRef> ghosts, List<String> supertypes) {}

  Links(ClassPath classPath) {
    this.classPath = classPath;
  }

  /** The first thing that is missing, in words. */
  Optional<String> missing(Specification spec) {
    Mentions mentions = new Mentions(spec);
    for (String name : mentions.classes()) {
      if (classPath.find(name).isEmpty()) {
        return Optional.of("the class " + name.replace('/', '.'));
      }
    }
    // No tool rewrites the JDK, and the class's own fields were checked when it was read.
    for (FieldRef field : mentions.fields()) {
      String owner = field.owner();
      if (!owner.equals(spec.className()) && !classPath.isJdk(owner) && !has(owner, key(field))) {
        return Optional.of("the field " + owner.replace('/', '.') + "." + field.name());
      }
    }
    for (FieldRef field : mentions.assignedFields()) {
      if (!members(classPath.find(field.owner()).orElseThrow()).ghosts().contains(field)) {
        return Optional.of(
            "the ghost field " + field.owner().replace('/', '.') + "." + field.name());
      }
    }
    for (MethodRef method : mentions.methods()) {
      Signature signature = method.signature();
      if (!classPath.isJdk(method.owner()) && !has(method.owner(), signature)) {
        return Optional.of(
            "the method "
                + method.owner().replace('/', '.')
                + "."
                + signature.name()
                + signature.descriptor());
      }
    }
    return Optional.empty();
  }

  /** A missing supertype might have the member, and is a fault of its own. */
  private boolean has(String owner, Signature member) {
    Set<String> seen = new HashSet<>(Set.of(owner));
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Optional<Members> next = classPath.find(open.remove()).map(this::members);
      if (next.isEmpty() || next.get().declared().contains(member)) {
        return true;
      }
      next.get().supertypes().stream().filter(seen::add).forEach(open::add);
    }
    return false;
  }

  private Members members(ClassFile file) {
    return members.computeIfAbsent(file.header().name(), name -> read(file));
  }

  private Members read(ClassFile file) {
    ClassNode node = new ClassNode();
    file.acceptOutline(node);
    Set<Signature> declared = new HashSet<>();
    Set<FieldRef> ghosts = new HashSet<>();
    node.fields.forEach(field -> declared.add(new Signature(field.name, field.desc)));
    node.methods.forEach(method -> declared.add(new Signature(method.name, method.desc)));
    Stream.of(
            file.specification(),
            classPath.librarySpec(node.name),
            classPath.isJdk(node.name) ? JdkSpecs.find(node.name) : Optional.<Specification>empty())
        .flatMap(Optional::stream)
        .map(Specification::type)
        .forEach(
            type -> {
              for (FieldSpec field : type.fields()) {
                if (field.kind() != FieldSpec.Kind.JAVA) {
                  declared.add(key(field.field()));
                }
                if (field.kind() == FieldSpec.Kind.GHOST) {
                  ghosts.add(field.field());
                }
              }
              type.modelMethods().forEach(method -> declared.add(method.signature()));
            });
    return new Members(
        declared,
        ghosts,
        Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream()).toList());
  }

  private static Signature key(FieldRef field) {
    return new Signature(field.name(), field.type().descriptor());
  }
}
