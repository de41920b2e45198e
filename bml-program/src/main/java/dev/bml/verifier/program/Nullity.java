package dev.bml.verifier.program;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness.Mark;
import dev.bml.attributes.Type;
import dev.bml.verifier.support.Memo;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * Which fields, parameters and results are non-null. Each answer is a number of levels: 0 if the
 * value may be null, 1 if it may not, 2 if an array's elements may not either, and so on.
 */
public final class Nullity {
  private static final int MAX_ARGUMENTS = 3;

  private final Hierarchy hierarchy;
  private final Policy policy;
  private final Memo<FieldInfo, Integer> fields = new Memo<>();

  public Nullity(Hierarchy hierarchy, Policy policy) {
    this.hierarchy = hierarchy;
    this.policy = policy;
  }

  public int of(FieldInfo field) {
    return fields.get(
        field,
        unused -> {
          ClassInfo owner = field.owner();
          if (!field.type().isReference() || field.isModel()) {
            return field.type().isReference()
                    && NullMarks.field(field, 0) != Mark.NULLABLE
                    && !NullMarks.nullableByDefault(owner, null)
                ? 1
                : 0;
          } else if (field.is(Opcodes.ACC_SYNTHETIC)) {
            return field.name().startsWith("this$")
                    || (policy.governs(owner)
                        && field.name().startsWith("val$")
                        && !isTestedForNull(field))
                ? 1
                : 0;
          } else if (field.is(Opcodes.ACC_ENUM)
              || (field.isStatic()
                  && field.is(Opcodes.ACC_FINAL)
                  && (owner.isJdk() || policy.trusts(owner)))) {
            return 1;
          } else if (!policy.governs(owner) && field.spec() == null) {
            return 0;
          }
          boolean byDefault = !NullMarks.nullableByDefault(owner, null);
          return levels(
              field.type(),
              level -> isNonNull(NullMarks.field(field, level), level == 0 && byDefault));
        });
  }

  /**
   * The clauses of a class. Elements that are declared non-null can be written through any alias,
   * so they count as an invariant.
   */
  public Stream<Clause> withElementClauses(
      ClassInfo owner, ClassSpec.ClauseKind kind, boolean isStatic) {
    Stream<Clause> elements =
        owner.fields().stream()
            .filter(
                field ->
                    kind == ClassSpec.ClauseKind.INVARIANT
                        && field.isStatic() == isStatic
                        && field.spec() != null
                        && of(field) > 1)
            .map(
                field ->
                    new Clause(
                        new Expr.NonNullElements(
                            new Expr.Field(
                                isStatic ? null : new Expr.This(owner.type()), field.ref())),
                        Objects.requireNonNull(field.spec()).span()));
    return Stream.concat(elements, owner.clauses(kind, isStatic).stream());
  }

  /** The positions of the field's type arguments that are declared nullable. */
  public List<Integer> nullableArguments(FieldInfo field) {
    return nullableArguments(field.type(), level -> NullMarks.field(field, level));
  }

  /** The same for a parameter or, at -1, the result. */
  public List<Integer> nullableArguments(MethodInfo method, int index) {
    return nullableArguments(
        index < 0
            ? method.signature().returnType()
            : method.signature().parameterTypes().get(index),
        level -> NullMarks.parameter(method, index, level));
  }

  /** The marks of a class's type arguments follow its own, as that of an array's elements does. */
  private static List<Integer> nullableArguments(Type type, IntFunction<Mark> marks) {
    return IntStream.range(
            0, type instanceof Type.ArrayType ? 1 : type.isReference() ? MAX_ARGUMENTS : 0)
        .filter(i -> marks.apply(i + 1) == Mark.NULLABLE)
        .boxed()
        .toList();
  }

  /** A captured local has no declaration to mark, so a test against null stands for one. */
  private static boolean isTestedForNull(FieldInfo field) {
    return field.owner().methods().stream()
        .map(MethodInfo::instructions)
        .anyMatch(
            code ->
                IntStream.range(1, code.size())
                    .anyMatch(
                        i ->
                            code.get(i - 1) instanceof FieldInsnNode read
                                && read.name.equals(field.name())
                                && (code.get(i).getOpcode() == Opcodes.IFNULL
                                    || code.get(i).getOpcode() == Opcodes.IFNONNULL)));
  }

  /** An override accepts null wherever one of its declarations does. */
  int parameter(List<MethodInfo> declarations, int index) {
    MethodInfo method = declarations.get(0);
    Type type = method.signature().parameterTypes().get(index);
    List<MethodInfo> speaking = declarations.stream().filter(this::speaks).toList();
    if (speaking.isEmpty() || (method.isProtocol() && method.name().equals("equals"))) {
      return 0;
    } else if (method.isConstructor()
        && !method.owner().isJdk()
        && (method.owner().node().outerClass != null || method.owner().isRecord())) {
      int copied = copiedParameter(method, index);
      if (copied >= 0) {
        return copied;
      }
    }
    return levels(
        type,
        level ->
            speaking.stream()
                .allMatch(
                    declaration -> {
                      // The JDK's methods take arrays with null in them.
                      boolean byDefault =
                          !NullMarks.nullableByDefault(declaration.owner(), declaration)
                              && (level == 0 || !declaration.owner().isJdk());
                      Mark mark = NullMarks.parameter(declaration, index, level);
                      return isNonNull(mark, byDefault)
                          || (mark == Mark.UNMARKED && overridesOne(declaration, speaking));
                    }));
  }

  /** A parameter that a compiler added is as nullable as the field or parameter that it goes to. */
  private int copiedParameter(MethodInfo constructor, int index) {
    ClassInfo owner = constructor.owner();
    FieldInfo field = Shapes.storedParameters(constructor).get(index);
    if (field != null
        && (field.is(Opcodes.ACC_SYNTHETIC) || (owner.isRecord() && of(field) == 0))) {
      return of(field);
    } else if (!owner.isAnonymous()) {
      return -1;
    }
    boolean anyNullable =
        hierarchy.get(owner.node().superName).methods().stream()
            .filter(MethodInfo::isConstructor)
            .anyMatch(
                above ->
                    IntStream.range(0, above.signature().parameterTypes().size())
                        .anyMatch(
                            i ->
                                above
                                        .signature()
                                        .parameterTypes()
                                        .get(i)
                                        .equals(constructor.signature().parameterTypes().get(index))
                                    && parameter(List.of(above), i) == 0));
    return anyNullable ? 0 : -1;
  }

  /**
   * A result is non-null if one declaration promises so. An unmarked one follows those above it.
   */
  int result(List<MethodInfo> declarations) {
    MethodInfo method = declarations.get(0);
    FieldInfo got = method.owner().isJdk() ? null : Shapes.gotten(method, hierarchy);
    if (got != null
        && declarations.size() == 1
        && of(got) == 0
        && NullMarks.result(method, 0) == Mark.UNMARKED
        && method.owner().isRecord()) {
      return 0;
    }
    List<MethodInfo> speaking =
        declarations.stream()
            .filter(
                d ->
                    speaks(d)
                        || (d.owner().isStub() && d.owner().has(Modifier.NON_NULL_BY_DEFAULT)))
            .toList();
    return levels(
        method.signature().returnType(),
        level ->
            speaking.stream()
                .anyMatch(
                    declaration -> {
                      boolean byDefault =
                          level == 0
                              && !isNullableResult(declaration)
                              && speaking.stream()
                                  .noneMatch(
                                      above ->
                                          hierarchy.isSubtype(declaration.owner(), above.owner())
                                              && isNullableResult(above));
                      return isNonNull(NullMarks.result(declaration, level), byDefault);
                    }));
  }

  private static boolean isNullableResult(MethodInfo method) {
    return !isNonNull(
        NullMarks.result(method, 0), !NullMarks.nullableByDefault(method.owner(), method));
  }

  private boolean speaks(MethodInfo method) {
    return method.owner().isStub() ? method.spec() != null : policy.answersForItself(method);
  }

  private boolean overridesOne(MethodInfo method, List<MethodInfo> declarations) {
    return declarations.stream()
        .anyMatch(
            above -> !above.equals(method) && hierarchy.isSubtype(method.owner(), above.owner()));
  }

  private static boolean isNonNull(Mark mark, boolean byDefault) {
    return mark == Mark.NON_NULL || (mark == Mark.UNMARKED && byDefault);
  }

  private static int levels(Type type, IntPredicate nonNull) {
    int level = 0;
    for (Type at = type;
        at.isReference() && nonNull.test(level);
        at = at instanceof Type.ArrayType array ? array.element() : Type.Primitive.VOID) {
      level++;
    }
    return level;
  }
}
