package dev.bml.attributes.classfile;

import static dev.bml.attributes.Samples.TRUE;
import static dev.bml.attributes.Samples.asserting;
import static dev.bml.attributes.Samples.code;
import static dev.bml.attributes.Samples.emptyType;
import static dev.bml.attributes.Samples.invariant;
import static dev.bml.attributes.Samples.method;
import static dev.bml.attributes.Samples.number;
import static dev.bml.attributes.Samples.plain;
import static dev.bml.attributes.Samples.read;
import static dev.bml.attributes.Samples.rewritten;
import static dev.bml.attributes.Samples.specification;
import static dev.bml.attributes.Samples.specified;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;

class ClassFileTest {
  @TempDir Path folder;

  @Test
  void writingDependsOnlyOnTheCompilersOutputAndTheSpecification() {
    byte[] plain = plain("Sample");
    byte[] once = specified();
    Specification other = invariant(true, TRUE);
    assertThat(read(once).specification()).contains(specification());
    assertThat(read(once).with(null)).isEqualTo(plain);
    assertThat(read(plain).with(null)).isEqualTo(plain);
    assertThat(read(once).with(specification())).isEqualTo(once);
    assertThat(read(read(plain).with(other)).with(specification())).isEqualTo(once);
    assertThat(read(once).with(other)).isEqualTo(read(plain).with(other));
    assertThat(read(plain).specification()).isEmpty();
  }

  @Test
  void realClassesAreSpecifiedAndRestoredByteForByte() {
    try (ClassPath jdk = ClassPath.open(List.of(), List.of())) {
      for (String name :
          List.of(
              "java/lang/Object",
              "java/lang/String",
              "java/util/Map",
              "java/math/BigDecimal",
              "java/util/stream/Collectors")) {
        ClassFile file = jdk.find(name).orElseThrow();
        Map<Signature, CodeSpec> code = new HashMap<>();
        file.node().methods.stream()
            .filter(m -> m.instructions.size() > 0)
            .forEach(
                m ->
                    code.put(
                        new Signature(m.name, m.desc),
                        new CodeSpec(List.of(asserting(TRUE, new Edge.Entry())))));
        Specification spec = new Specification(name, emptyType(), Map.of(), code);
        ClassFile specified = read(file.with(spec));
        assertThat(specified.specification()).contains(spec);
        assertThat(specified.with(null)).isEqualTo(file.bytes());
        assertThat(read(rewritten(specified.bytes(), node -> {})).specification()).contains(spec);
      }
    }
  }

  @Test
  void aSpecifiedClassLoadsAndRuns() throws Exception {
    ClassFile.replace(folder.resolve("p/Sample.class"), plain("Sample"));
    ClassFile.replace(folder.resolve("p/Sample.class"), specified());
    assertThat(folder.resolve("p").toFile().list()).containsExactly("Sample.class");
    assertThat(folder.resolve("p/Sample.class")).hasBinaryContent(specified());
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      assertThat(
              loader
                  .loadClass("p.Sample")
                  .getMethod("sum", int[].class)
                  .invoke(null, new int[] {3, 4}))
          .isEqualTo(7);
    }
  }

  @Test
  void survivesANewPoolAWideLdcReorderedMembersAndLostDebugTables() {
    ClassNode node = new ClassNode();
    new ClassReader(specified()).accept(node, ClassReader.SKIP_DEBUG);
    Collections.reverse(node.methods);
    ClassWriter writer = new ClassWriter(0);
    IntStream.range(0, 300).forEach(writer::newConst);
    node.accept(writer);
    assertThat(read(writer.toByteArray()).specification()).contains(specification());
  }

  @Test
  void changedCodeIsStale() {
    refuses(
        node -> method(node, "sum").instructions.insert(new InsnNode(Opcodes.NOP)),
        "stale: the code of sum([I)I was changed");
    refuses(
        node -> method(node, "pick").tryCatchBlocks.get(0).type = null,
        "stale: the class's supertypes, fields or methods");
    refuses(
        node -> node.fields.get(0).value = 1L, "stale: the class's supertypes, fields or methods");
    refuses(
        node -> node.interfaces.add("java/io/Serializable"),
        "stale: the class's supertypes, fields or methods");
  }

  @Test
  void renamingAndShrinkingAreStale() {
    assertThatThrownBy(read(renamed("p/Sample", "q/Sample"))::specification)
        .hasMessageContaining("stale: the class was renamed from p.Sample to q.Sample");
    for (String name : List.of("p/Helper", "p/Sample.count", "p/Sample.sum([I)I")) {
      assertThatThrownBy(read(renamed(name, "z"))::specification).hasMessageContaining("is stale");
    }
    refuses(
        node -> node.methods.remove(method(node, "sum")), "stale: the method sum([I)I was removed");
  }

  @Test
  void aPartlyStrippedClassIsRefused() {
    refuses(node -> node.attrs = null, "stripped: the class has lost its attribute dev.bml.Class");
    refuses(
        node -> method(node, "sum").attrs = null,
        "stripped: the method sum([I)I has lost its attribute");
    refuses(
        node -> method(node, "pick").attrs = method(node, "sum").attrs,
        "was given the attribute of another");
  }

  @Test
  void unknownAttributesAreRefusedButAProofIsNot() {
    refuses(
        node -> node.visitAttribute(attribute("dev.bml.Other")),
        "dev.bml.Other is unknown or out of place");
    refuses(
        node -> node.fields.get(0).visitAttribute(attribute("dev.bml.Method")),
        "dev.bml.Method is unknown or out of place");
    refuses(
        node -> method(node, "sum").visitAttribute(attribute("dev.bml.Proof")),
        "dev.bml.Proof is unknown or out of place");
    ClassFile proved =
        read(rewritten(specified(), node -> node.visitAttribute(attribute("dev.bml.Proof"))));
    assertThat(proved.specification()).contains(specification());
    assertThat(read(proved.with(specification())).node().attrs)
        .extracting(a -> a.type)
        .containsExactly("dev.bml.Class");
  }

  @Test
  void anIllFormedSpecificationIsRefusedOnReading() {
    assertThatThrownBy(read(read(plain("Sample")).with(invariant(true, number(1))))::specification)
        .hasMessage(
            "the specification is ill formed at p/Sample.java:7: the clause has type int, not boolean");
    assertThatThrownBy(() -> SpecFile.decode("f", SpecFile.encode(invariant(true, number(1)))))
        .hasMessageContaining("ill formed");
  }

  @Test
  void readsJava8To25AndRefusesWhatIsNewerOrCutShort() {
    byte[] bytes = specified();
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> read(cut))
          .isInstanceOf(BadInputException.class)
          .hasMessage("the class file is truncated or damaged");
    }
    for (byte major = 52; major <= 69; major++) {
      bytes[7] = major;
      assertThat(read(bytes).specification()).contains(specification());
    }
    bytes[7] = 70;
    assertThatThrownBy(() -> read(bytes))
        .hasMessageContaining("for Java 26, but this release reads up to Java 25");
    assertThatThrownBy(() -> read(new byte[20])).hasMessage("not a class file");
  }

  private static byte[] renamed(String from, String to) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(specified())
        .accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, from, to)), 0);
    return writer.toByteArray();
  }

  private static Attribute attribute(String name) {
    return new Attribute(name) {
      @Override
      protected ByteVector write(
          ClassWriter writer, byte[] code, int length, int stack, int locals) {
        return new ByteVector().putInt(0);
      }
    };
  }

  private static void refuses(Consumer<ClassNode> change, String message) {
    assertThatThrownBy(read(rewritten(specified(), change))::specification)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
