package dev.bml.compiler.assemble;

import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreeScanner;
import dev.bml.compiler.outline.FileOutline;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.Range;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The labels that {@code \old(e, label)} can name. Only one that is named becomes a point. */
final class Labels {

  private final List<Label> ofCode = new ArrayList<>();
  private final List<Range> methods = new ArrayList<>();
  private final Set<Label> used = new LinkedHashSet<>();

  /** The offset is one between the label and its statement. */
  record Label(String name, int offset) {}

  Labels(JavaUnit java) {

    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitLabeledStatement(
          LabeledStatementTree tree, @Nullable Void unused) {
        ofCode.add(
            new Label(tree.getLabel().toString(), java.start(tree) + tree.getLabel().length()));
        return super.visitLabeledStatement(tree, null);
      }

      @Override
      public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        methods.add(java.range(tree));
        return super.visitMethod(tree, null);
      }
    }.scan(java.tree(), null);
  }

  void declare(String name, int offset) {
    used.add(new Label(name, offset));
  }

  /** The labels of the code that the clauses are the first to name. */
  List<Label> namedIn(FileOutline.Stretch stretch) {
    return ofCode.stream()
        .filter(
            label ->
                stretch.labels().contains(label.name())
                    && isVisible(label, stretch.offset())
                    && used.add(label))
        .toList();
  }

  /** By name, the id of the last one in the same method. */
  Map<String, Integer> before(int offset) {
    return used.stream()
        .filter(label -> isVisible(label, offset))
        .collect(Collectors.toMap(Label::name, Label::offset, Math::max));
  }

  private boolean isVisible(Label label, int offset) {
    return label.offset() <= offset
        && methods.stream()
            .allMatch(
                method ->
                    (method.start() <= offset && offset < method.end())
                        == (method.start() <= label.offset() && label.offset() < method.end()));
  }
}
