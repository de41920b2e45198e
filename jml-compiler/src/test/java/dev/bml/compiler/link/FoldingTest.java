package dev.bml.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.VariableTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.tree.FieldNode;

class FoldingTest {
  private static final List<String> OPERANDS =
      List.of(
          "7",
          "-3",
          "33",
          "'a'",
          "5L",
          "(1L << 62)",
          "2147483647",
          "(byte) 200",
          "1.5f",
          "0.1",
          "-0.0");
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "/", "%", "<", ">=", "==", "&", "^", "<<", ">>", ">>>");

  @Test
  void agreesWithJavacOnEveryPairOfOperands(@TempDir Path folder) throws IOException {
    List<String> expressions =
        new ArrayList<>(
            List.of("~'a'", "-(0.0)", "!true", "true ? 'a' : 0", "false ? 1 : 2L", "true ^ 1 < 2"));
    for (String left : OPERANDS) {
      for (String right : OPERANDS) {
        OPERATORS.stream()
            .filter(
                op ->
                    !(left + right).contains(".") || OPERATORS.indexOf(op) < OPERATORS.indexOf("&"))
            .filter(op -> !(op.equals(">>>") && right.contains("L"))) // javac does not fold it.
            .forEach(op -> expressions.add(left + " " + op + " " + right));
      }
    }
    String fields =
        IntStream.range(0, expressions.size())
            .mapToObj(i -> "String f" + i + " = \"\" + (" + expressions.get(i) + ");\n")
            .collect(Collectors.joining());
    Path source = Files.writeString(folder.resolve("A.java"), "interface A {\n" + fields + "}");
    assertThat(Compiler.JAVAC.compile(List.of(source), folder, 17)).isEmpty();

    Members members = new Linked(source, folder).members;
    ClassTree type = members.source().classes().get(0);
    Constants constants = new Constants(members, new Scopes(members.source()));
    List<FieldNode> compiled = members.classOf(type).orElseThrow().fields;

    assertThat(compiled).hasSameSizeAs(expressions);
    for (int i = 0; i < expressions.size(); i++) {
      ExpressionTree value = ((VariableTree) type.getMembers().get(i)).getInitializer();
      assertThat(constants.of(value)).as(expressions.get(i)).isEqualTo(compiled.get(i).value);
    }
  }
}
