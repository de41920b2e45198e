package dev.bml.compiler.outline;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Nullness;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.Header;
import dev.bml.compiler.syntax.Member;
import dev.bml.compiler.syntax.Modifiers;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class's declaration with its JML. The lists are filled while its body is read. */
public final class ClassOutline {
  private final ClassTree tree;
  private final Range name;
  private final Modifiers modifiers;
  private final @Nullable ClassOutline outer;
  private final @Nullable Surroundings surroundings;
  private final List<Field> fields = new ArrayList<>();
  private final List<Method> methods = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private boolean hasJml;

  /**
   * The code around a local or anonymous class.
   *
   * @param scope where the class can be named
   * @param locals the variables that it could capture
   */
  public record Surroundings(Range scope, Map<String, VariableTree> locals) {}

  /**
   * A Java, ghost or model field.
   *
   * @param declarator null for a Java field
   */
  public record Field(
      Word name,
      Modifiers modifiers,
      Nullness nullness,
      Node.@Nullable Declarator declarator,
      List<Member.Grouping> groupings) {}

  /** A Java method or constructor, with its declared parameters. */
  public record Method(
      MethodTree tree,
      Range name,
      Header header,
      Nullness result,
      List<MethodSpec.Parameter> parameters) {}

  ClassOutline(
      ClassTree tree,
      Range name,
      Modifiers modifiers,
      @Nullable ClassOutline outer,
      @Nullable Surroundings surroundings) {
    this.tree = tree;
    this.name = name;
    this.modifiers = modifiers;
    this.outer = outer;
    this.surroundings = surroundings;
  }

  public ClassTree tree() {
    return tree;
  }

  public Range name() {
    return name;
  }

  public Modifiers modifiers() {
    return modifiers;
  }

  public @Nullable ClassOutline outer() {
    return outer;
  }

  /** Null for a top-level or member class. */
  public @Nullable Surroundings surroundings() {
    return surroundings;
  }

  public List<Field> fields() {
    return fields;
  }

  public List<Method> methods() {
    return methods;
  }

  /** The type clauses, represents clauses and model methods. */
  public List<Member> members() {
    return members;
  }

  /** Whether the class itself has a JML comment or annotation. */
  public boolean hasJml() {
    return hasJml;
  }

  void noteJml(boolean found) {
    hasJml |= found;
  }
}
