package dev.bml.verifier.program;

import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness.Mark;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypeReference;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeAnnotationNode;

/** What JML and annotations say about null at one declaration, before any default. */
final class NullMarks {
  private static final int RESULT = -1;

  private NullMarks() {}

  static Mark field(FieldInfo field, int level) {
    FieldNode node = field.node();
    Mark written = field.spec() == null ? Mark.UNMARKED : field.spec().nullness().at(level);
    if (written != Mark.UNMARKED || node == null) {
      return written;
    }
    return first(
        Stream.concat(
            level == 0 ? both(node.visibleAnnotations, node.invisibleAnnotations) : Stream.empty(),
            both(node.visibleTypeAnnotations, node.invisibleTypeAnnotations)
                .filter(a -> isAtLevel(a, level))));
  }

  static Mark result(MethodInfo method, int level) {
    return parameter(method, RESULT, level);
  }

  static Mark parameter(MethodInfo method, int index, int level) {
    MethodSpec spec = method.spec();
    MethodNode node = method.node();
    Mark written =
        spec == null
            ? Mark.UNMARKED
            : (index == RESULT ? spec.result() : spec.parameters().get(index).nullness()).at(level);
    if (written != Mark.UNMARKED || node == null || method.owner().isJdk()) {
      return written;
    }
    int declared = index == RESULT ? RESULT : index - hiddenParameters(method);
    Stream<AnnotationNode> plain =
        index == RESULT
            ? both(node.visibleAnnotations, node.invisibleAnnotations)
            : both(
                at(
                    node.visibleParameterAnnotations,
                    node.visibleAnnotableParameterCount,
                    method,
                    index),
                at(
                    node.invisibleParameterAnnotations,
                    node.invisibleAnnotableParameterCount,
                    method,
                    index));
    return first(
        Stream.concat(
            level == 0 ? plain : Stream.empty(),
            both(node.visibleTypeAnnotations, node.invisibleTypeAnnotations)
                .filter(
                    annotation -> {
                      TypeReference target = new TypeReference(annotation.typeRef);
                      return isAtLevel(annotation, level)
                          && (index == RESULT
                              ? target.getSort() == TypeReference.METHOD_RETURN
                              : target.getSort() == TypeReference.METHOD_FORMAL_PARAMETER
                                  && target.getFormalParameterIndex() == declared);
                    })));
  }

  /**
   * Whether unmarked references may be null, by a JML default or JSpecify's {@code NullUnmarked}.
   */
  static boolean nullableByDefault(ClassInfo owner, @Nullable MethodInfo method) {
    if (method != null
        && (method.declares(Modifier.NULLABLE_BY_DEFAULT)
            || method.declares(Modifier.NON_NULL_BY_DEFAULT))) {
      return method.declares(Modifier.NULLABLE_BY_DEFAULT);
    }
    return owner.has(Modifier.NULLABLE_BY_DEFAULT)
        || both(owner.node().visibleAnnotations, owner.node().invisibleAnnotations)
            .anyMatch(a -> a.desc.endsWith("/NullUnmarked;"));
  }

  /** The parameters that a compiler puts before a constructor's declared ones. */
  private static int hiddenParameters(MethodInfo method) {
    ClassInfo owner = method.owner();
    if (!method.isConstructor()) {
      return 0;
    }
    boolean inner =
        owner.fields().stream()
                .anyMatch(
                    field -> field.is(Opcodes.ACC_SYNTHETIC) && field.name().startsWith("this$"))
            || owner.node().innerClasses.stream()
                .anyMatch(
                    c ->
                        c.name.equals(owner.name())
                            && c.outerName != null
                            && (c.access & Opcodes.ACC_STATIC) == 0);
    return owner.isEnum() ? 2 : inner ? 1 : 0;
  }

  private static @Nullable List<AnnotationNode> at(
      List<AnnotationNode> @Nullable [] lists, int count, MethodInfo method, int index) {
    boolean complete = count == 0 || count == method.signature().parameterTypes().size();
    int position = complete ? index : index - hiddenParameters(method);
    return lists == null || position < 0 || position >= lists.length ? null : lists[position];
  }

  private static boolean isAtLevel(TypeAnnotationNode annotation, int level) {
    String path = annotation.typePath == null ? "" : annotation.typePath.toString();
    return path.replace(".", "").equals("[".repeat(level))
        || path.replaceAll("[.*]", "").equals((level - 1) + ";");
  }

  private static <A extends AnnotationNode> Stream<A> both(
      @Nullable List<A> visible, @Nullable List<A> invisible) {
    return Stream.concat(
        visible == null ? Stream.empty() : visible.stream(),
        invisible == null ? Stream.empty() : invisible.stream());
  }

  private static Mark first(Stream<? extends AnnotationNode> annotations) {
    return annotations
        .map(
            annotation ->
                switch (annotation.desc.replaceAll(".*[/$]|;", "")) {
                  case "Nullable", "CheckForNull", "NullableDecl" -> Mark.NULLABLE;
                  case "NonNull", "NotNull", "Nonnull" -> Mark.NON_NULL;
                  default -> Mark.UNMARKED;
                })
        .filter(mark -> mark != Mark.UNMARKED)
        .findFirst()
        .orElse(Mark.UNMARKED);
  }
}
