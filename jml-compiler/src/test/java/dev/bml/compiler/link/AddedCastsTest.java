package dev.bml.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.bml.attributes.Signature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** A written cast must never be taken for an added one, since those are assumed to succeed. */
class AddedCastsTest {
  private static final String CHECKED =
      """
      import java.util.*;
      import java.util.function.*;
      class A {
        int erased(List<String> l) { return l.get(0).length(); }
        String written(Object o) { return (String) o; }
        String qualified(Object o) { return (java.lang.String) o; }
        int ofAnotherType(List<Thread> l, Object o) {
          return l.get(0).getPriority() + ((String) o).length();
        }
        String ofTheSameType(List<String> l, Object o) {
          return l.get(0)
              .concat((String) o);
        }
        int arrays(List<long[]> l, Object o) { return l.get(0).length + ((int[]) o).length; }
        Object nested(Object o) { return (Map.Entry<?, ?>) o; }
        int primitive(List<Thread> l, Object o) { return l.get(0).getPriority() + (int) o; }
        void intersection(List<Thread> l, Object o) {
          l.get(0).start();
          var both = (Runnable & Cloneable) o;
          both.run();
        }
        Function<Object, String> inALambda() {
          return o ->
              (String) o;
        }
      }
      """;
  private static final String UNCHECKED =
      """
      import java.util.*;
      class A<T extends List<String>> {
        int erased(List<String> l) { return l.get(0).length(); }
        int wildcard(List<String> l, Object o) { return ((List<?>) o).size() + l.get(0).length(); }
        int parameterized(Object o) { return ((List<String>) o).get(0).length(); }
        int variable(Object o) { return ((T) o).get(0).length(); }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void aCastIsAddedIfNoneInItsMemberCanBeIt(Compiler compiler) throws IOException {
    Map<String, List<String>> casts = casts(compiler, CHECKED, 0);
    assertThat(casts.remove("intersection")).containsOnly("added Thread", "Runnable", "Cloneable");
    assertThat(casts)
        .containsOnly(
            entry("erased", List.of("added String")),
            entry("written", List.of("String")),
            entry("qualified", List.of("String")),
            entry("ofAnotherType", List.of("added Thread", "String")),
            entry("ofTheSameType", List.of("String", "String")),
            entry("arrays", List.of("added [J", "[I")),
            entry("nested", List.of("Map$Entry")),
            entry("primitive", List.of("added Thread", "Integer")),
            entry("lambda", List.of("String")));
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void anUncheckedCastLeavesAllOfItsMemberInDoubt(Compiler compiler) throws IOException {
    assertThat(casts(compiler, UNCHECKED, 0))
        .containsOnly(
            entry("erased", List.of("added String")),
            entry("wildcard", List.of("List", "added String")),
            entry("parameterized", List.of("List", "String")),
            entry("variable", List.of("List", "String")));
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void withoutLinesEveryCastOfTheFileCounts(Compiler compiler) throws IOException {
    Map<String, List<String>> casts = casts(compiler, CHECKED, ClassReader.SKIP_DEBUG);
    assertThat(casts).containsEntry("erased", List.of("String"));
    assertThat(casts.values().stream().flatMap(List::stream))
        .filteredOn(cast -> cast.startsWith("added"))
        .containsOnly("added Thread", "added [J");
    assertThat(casts(compiler, UNCHECKED, ClassReader.SKIP_DEBUG).values())
        .flatMap(each -> each)
        .containsOnly("List", "String");
  }

  /** For each method with casts, their types in the order of the code. */
  private Map<String, List<String>> casts(Compiler compiler, String text, int readerFlags)
      throws IOException {
    Path source = Files.writeString(folder.resolve("A.java"), text);
    assertThat(compiler.compile(List.of(source), folder, 17)).isEmpty();
    ClassNode type = new ClassNode();
    new ClassReader(Files.readAllBytes(folder.resolve("A.class"))).accept(type, readerFlags);
    Map<Signature, List<Integer>> added =
        new AddedCasts(new Linked(source, folder).members).of(type);

    Map<String, List<String>> casts = new TreeMap<>();
    for (MethodNode method : type.methods) {
      List<Integer> indices =
          added.getOrDefault(new Signature(method.name, method.desc), List.of());
      List<AbstractInsnNode> code =
          Stream.of(method.instructions.toArray()).filter(at -> at.getOpcode() >= 0).toList();
      assertThat(indices).allMatch(index -> code.get(index).getOpcode() == Opcodes.CHECKCAST);
      for (int i = 0; i < code.size(); i++) {
        if (code.get(i) instanceof TypeInsnNode cast && cast.getOpcode() == Opcodes.CHECKCAST) {
          casts
              .computeIfAbsent(method.name.replaceFirst("\\$.*", ""), name -> new ArrayList<>())
              .add((indices.contains(i) ? "added " : "") + cast.desc.replaceFirst(".*/", ""));
        }
      }
    }
    return casts;
  }
}
