package dev.bml.reproduce.script;

import dev.bml.reproduce.load.StandIns;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;

/** What source in one package can name. The test is written in that of the class under test. */
public record Viewpoint(String packageName) {
  public boolean sees(Class<?> type) {
    if (type.isArray()) {
      return sees(type.getComponentType());
    }
    Class<?> outer = type.getEnclosingClass();
    return type.isPrimitive()
        || (allows(type.getModifiers(), type)
            && (outer == null || (type.isMemberClass() && sees(outer))));
  }

  public boolean sees(Executable code) {
    return sees(code.getDeclaringClass())
        && !code.isSynthetic()
        && allows(code.getModifiers(), code.getDeclaringClass())
        && Stream.of(code.getParameterTypes()).allMatch(this::sees);
  }

  public boolean canAssign(Cell cell) {
    Field field = cell.field();
    return field != null
        && !Modifier.isFinal(field.getModifiers())
        && sees(cell.owner())
        && sees(field.getType())
        && allows(field.getModifiers(), cell.owner());
  }

  /** Whether an anonymous class can implement all that the type leaves abstract. */
  public boolean canExtend(Class<?> type) {
    return sees(type)
        && !type.isSealed()
        && !type.isEnum()
        && (!type.isMemberClass() || Modifier.isStatic(type.getModifiers()))
        && StandIns.methods(type).stream()
            .allMatch(
                method ->
                    (Modifier.isProtected(method.getModifiers())
                            || allows(method.getModifiers(), method.getDeclaringClass()))
                        && sees(method.getReturnType())
                        && Stream.of(method.getParameterTypes()).allMatch(this::sees));
  }

  /** How many of the steps need reflection. */
  public long hiddenSteps(Script script) {
    return script.setUp().stream()
        .filter(
            step ->
                step instanceof Step.Allocate
                    || (step instanceof Step.Assign assign && !canAssign(assign.field()))
                    || (step instanceof Step.Call call && !sees(call.callee())))
        .count();
  }

  private boolean allows(int modifiers, Class<?> owner) {
    return Modifier.isPublic(modifiers)
        || (!Modifier.isPrivate(modifiers) && owner.getPackageName().equals(packageName));
  }
}
