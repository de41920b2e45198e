package dev.bml.compiler.symbols;

import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * A Java, ghost or model field.
 *
 * @param access the JVM's access flags
 * @param constant the value of a constant variable, as ASM gives it
 */
public record FieldSymbol(
    FieldRef ref, JavaType type, FieldSpec.Kind kind, int access, @Nullable Object constant) {
  public boolean isStatic() {
    return (access & Opcodes.ACC_STATIC) != 0;
  }
}
