package dev.bml.verifier.program;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/** A Java, ghost or model field. Only a Java field has a node. */
public record FieldInfo(
    ClassInfo owner, FieldRef ref, @Nullable FieldNode node, @Nullable FieldSpec spec) {
  public Type type() {
    return ref.type();
  }

  public String name() {
    return ref.name();
  }

  public boolean is(int access) {
    return node != null && (node.access & access) != 0;
  }

  public boolean isStatic() {
    return node != null ? is(Opcodes.ACC_STATIC) : spec != null && spec.isStatic();
  }

  /** Whether only initialisation writes it. Class files before Java 9 are not held to that. */
  public boolean isFinal() {
    return is(Opcodes.ACC_FINAL) && !JavaLang.isWriteProtected(ref);
  }

  public boolean isModel() {
    return spec != null && spec.kind() == FieldSpec.Kind.MODEL;
  }

  /** The field that stands for the state of the JDK's mutable objects. */
  public boolean isObjectState() {
    return owner.name().equals(Type.ClassType.OBJECT.name());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldInfo field && ref.equals(field.ref);
  }

  @Override
  public int hashCode() {
    return ref.name().hashCode();
  }

  /** What the class that declares this model field says that it depends on. */
  public @Nullable Frame footprint() {
    return Stream.ofNullable(owner().specification())
        .flatMap(spec -> spec.type().footprints().stream())
        .filter(each -> each.field() != null && each.field().name().equals(name()))
        .map(ClassSpec.Footprint::frame)
        .findFirst()
        .orElse(null);
  }
}
