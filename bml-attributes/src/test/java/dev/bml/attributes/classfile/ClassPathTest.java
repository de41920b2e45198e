package dev.bml.attributes.classfile;

import static dev.bml.attributes.Samples.SPAN;
import static dev.bml.attributes.Samples.SUM;
import static dev.bml.attributes.Samples.TRUE;
import static dev.bml.attributes.Samples.and;
import static dev.bml.attributes.Samples.code;
import static dev.bml.attributes.Samples.emptyType;
import static dev.bml.attributes.Samples.invariant;
import static dev.bml.attributes.Samples.jar;
import static dev.bml.attributes.Samples.method;
import static dev.bml.attributes.Samples.number;
import static dev.bml.attributes.Samples.plain;
import static dev.bml.attributes.Samples.read;
import static dev.bml.attributes.Samples.rewritten;
import static dev.bml.attributes.Samples.specification;
import static dev.bml.attributes.Samples.specified;
import static dev.bml.attributes.Samples.using;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnNode;

class ClassPathTest {
  private static final String SAMPLE = "p/Sample.class";
  private static final String LIMIT = "p/Limit.class";
  private static final byte[] MULTI_RELEASE = "Multi-Release: true\n".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void findsInputsThenTheJdkThenDependencies() throws IOException {
    Path input =
        jar(
            folder.resolve("in.jar"),
            Map.of(SAMPLE, specified(), "module-info.class", new byte[1]));
    Path dependency =
        jar(
            folder.resolve("dep.jar"),
            Map.of(
                SAMPLE,
                plain("Sample"),
                LIMIT,
                plain("Limit"),
                "java/lang/Fake.class",
                named("java/lang/Fake"),
                "javax/net/SocketFactory.class",
                named("javax/net/SocketFactory")));
    try (ClassPath path =
        ClassPath.open(List.of(input), List.of(folder.resolve("absent"), dependency))) {
      assertThat(path.inputClasses()).containsExactly("p/Sample");
      assertThat(path.find("p/Sample").orElseThrow().hasBml()).isTrue();
      assertThat(path.find("p/Limit").orElseThrow().header().superName())
          .isEqualTo("java/lang/Object");
      assertThat(path.find("java/lang/Fake")).isEmpty();
      assertThat(path.find("javax/net/SocketFactory").orElseThrow().origin())
          .startsWith("jrt:/java.base/");
      assertThat(path.isJdk("java/util/List")).isTrue();
      assertThat(path.isJdk("p/Limit")).isFalse();
      assertThat(path.problems()).isEmpty();
    }
  }

  @Test
  void aClassFileOrPackageFolderSeesItsSurroundingsAndNoFurther() {
    Path classes = classes(Map.of(SAMPLE, specified(), "q/B.class", named("q/B")));
    ClassFile.replace(folder.resolve("Outside.class"), named("Outside"));
    for (String input : List.of(SAMPLE, "p")) {
      try (ClassPath path = ClassPath.open(List.of(classes.resolve(input)), List.of())) {
        assertThat(path.inputClasses()).containsExactly("p/Sample");
        assertThat(path.find("q/B")).isPresent();
        assertThat(path.find("../Outside")).isEmpty();
      }
    }
    assertThatThrownBy(() -> ClassPath.open(List.of(folder.resolve("absent")), List.of()))
        .hasMessage("no such file or folder");
  }

  @Test
  void eachReleaseOfAMultiReleaseJarIsSeen() throws IOException {
    Map<String, byte[]> entries =
        new HashMap<>(
            Map.of(
                SAMPLE,
                plain("Sample"),
                "META-INF/versions/11/" + SAMPLE,
                specified(),
                "META-INF/versions/21/" + LIMIT,
                plain("Limit"),
                "META-INF/versions/9/module-info.class",
                new byte[1]));
    assertThat(problems(jar(folder.resolve("plain.jar"), entries)))
        .singleElement()
        .asString()
        .contains("WARNING", "lacks Multi-Release");
    entries.put("META-INF/MANIFEST.MF", MULTI_RELEASE);
    try (ClassPath base =
        ClassPath.open(List.of(jar(folder.resolve("mr.jar"), entries)), List.of())) {
      assertThat(base.releases()).containsExactly(11, 21);
      assertThat(base.inputClasses()).containsExactly("p/Sample");
      assertThat(base.find("p/Sample").orElseThrow().hasBml()).isFalse();
      assertThat(base.forRelease(17).find("p/Limit")).isEmpty();
      assertThat(base.forRelease(11).versionedClasses()).containsExactly("p/Sample");
      ClassPath newest = base.forRelease(21);
      assertThat(newest.inputClasses()).containsExactly("p/Limit", "p/Sample");
      assertThat(newest.versionedClasses()).containsExactly("p/Limit");
      assertThat(newest.find("p/Sample").orElseThrow().hasBml()).isTrue();
    }
  }

  @Test
  void aLibrarySpecificationMustBeOfTheClassThatItsPathNames() {
    byte[] spec = SpecFile.encode(specification());
    Path classes =
        classes(
            Map.of(
                "META-INF/bml/specs/p/Sample.bml", spec, "META-INF/bml/specs/p/Other.bml", spec));
    try (ClassPath path = ClassPath.open(List.of(), List.of(classes))) {
      assertThat(path.librarySpec("p/Sample")).contains(specification());
      assertThat(path.librarySpec("p/Limit")).isEmpty();
      assertThatThrownBy(() -> path.librarySpec("p/Other"))
          .hasMessageContaining("does not match its path");
    }
  }

  @Test
  void theIndexTellsStrippedFromNeverSpecified() throws IOException {
    Path classes = classes(Map.of(SAMPLE, specified(), LIMIT, plain("Limit")));
    SpecIndex.update(classes);
    assertThat(problems(classes)).isEmpty();
    ClassFile.replace(classes.resolve(SAMPLE), plain("Sample"));
    assertThat(problems(classes))
        .singleElement()
        .asString()
        .contains("ERROR", "Sample.class", "was stripped");
    try (ClassPath path = ClassPath.open(List.of(), List.of(classes))) {
      assertThatThrownBy(path.find("p/Sample").orElseThrow()::specification)
          .hasMessageContaining("was stripped");
      assertThat(path.find("p/Limit").orElseThrow().specification()).isEmpty();
    }
    Files.delete(classes.resolve(SAMPLE));
    assertThat(problems(classes))
        .singleElement()
        .asString()
        .contains("WARNING", "p/Sample.class is listed as specified");
    SpecIndex.update(classes);
    assertThat(problems(classes)).isEmpty();
    assertThat(classes.resolve(SpecIndex.FOLDER)).isEmptyDirectory();
  }

  @Test
  void theIndexesOfMergedJarsAllCount() {
    Path other = folder.resolve("other");
    ClassFile.replace(
        other.resolve(LIMIT),
        read(plain("Limit")).with(new Specification("p/Limit", emptyType(), Map.of(), Map.of())));
    Path classes = classes(Map.of(SAMPLE, specified()));
    Map<String, byte[]> merged =
        new HashMap<>(Map.of(SAMPLE, plain("Sample"), LIMIT, plain("Limit")));
    for (Path part : List.of(other, classes)) {
      SpecIndex.update(part);
      Root root = new FolderRoot(part);
      root.list(SpecIndex.FOLDER).forEach(entry -> merged.put(entry, root.read(entry, 1000)));
    }
    assertThat(problems(classes(merged)))
        .hasSize(2)
        .allMatch(problem -> problem.contains("was stripped"));
  }

  @Test
  void whatOnlyTheSpecificationNamesMustStillExist() {
    Expr max = new Expr.Field(null, new FieldRef("p/Limit", "max", Type.Primitive.INT));
    Expr least =
        new Expr.Call(
            null, new MethodRef("p/Limit", new Signature("least", "()I")), List.of(), false);
    byte[] sample = read(plain("Sample")).with(invariant(true, and(using(max), using(least))));
    assertThat(problems(classes(Map.of(SAMPLE, sample))))
        .singleElement()
        .asString()
        .contains("names the class p.Limit");
    assertThat(problems(classes(Map.of(LIMIT, plain("Limit"))))).isEmpty();
    assertThat(
            problems(
                classes(Map.of(LIMIT, rewritten(plain("Limit"), node -> node.fields.clear())))))
        .singleElement()
        .asString()
        .contains("names the field p.Limit.max");
    assertThat(
            problems(
                classes(
                    Map.of(
                        LIMIT,
                        rewritten(
                            plain("Limit"),
                            node -> {
                              node.methods.clear();
                              node.superName = node.name;
                            })))))
        .singleElement()
        .asString()
        .contains("names the method p.Limit.least()I");
    var set =
        new CodeSpec.Point(
            List.of(new Edge.Entry()), new Statement.Assign(max, new Clause(number(1), SPAN)));
    assertThat(problems(classes(Map.of(SAMPLE, read(sample).with(code(SUM, set))))))
        .singleElement()
        .asString()
        .contains("names the ghost field p.Limit.max");
  }

  @Test
  void noInputIsPassedOverInSilence() throws IOException {
    Path jar =
        jar(
            folder.resolve("a.jar"),
            Map.of(
                SAMPLE,
                plain("Sample"),
                LIMIT,
                plain("Limit"),
                "java/lang/Fake.class",
                named("java/lang/Fake")));
    try (ClassPath path =
        ClassPath.open(
            List.of(classes(Map.of(SAMPLE, specified(), LIMIT, plain("Limit"))), jar), List.of())) {
      assertThat(path.problems())
          .extracting(Diagnostic::file)
          .containsExactly(jar + "!/java/lang/Fake.class", jar + "!/" + SAMPLE);
    }
  }

  @Test
  void theShippedJarMustHoldWhatWasVerified() throws IOException {
    assertThat(
            shipping(Map.of(SAMPLE, rewritten(specified(), node -> {}), "q/B.class", named("q/B"))))
        .isEmpty();
    assertThat(shipping(Map.of("BOOT-INF/classes/" + SAMPLE, specified()))).isEmpty();
    assertThat(shipping(Map.of(SAMPLE, plain("Sample"))))
        .singleElement()
        .asString()
        .contains("was stripped");
    assertThat(shipping(Map.of(SAMPLE, read(specified()).with(invariant(true, TRUE)))))
        .singleElement()
        .asString()
        .contains("the specification is not the one");
    byte[] changed =
        rewritten(
            specified(),
            node -> method(node, "pick").instructions.insert(new InsnNode(Opcodes.NOP)));
    assertThat(shipping(Map.of(SAMPLE, read(changed).with(specification()))))
        .singleElement()
        .asString()
        .contains("the code is not the one");
    assertThat(
            shipping(
                Map.of("q/Sample.class", rewritten(specified(), node -> node.name = "q/Sample"))))
        .satisfiesExactly(
            first -> assertThat(first).contains("WARNING", "not in the jar"),
            second -> assertThat(second).contains("ERROR", "was renamed"));
    assertThat(
            shipping(
                Map.of(
                    SAMPLE,
                    specified(),
                    "META-INF/versions/11/" + SAMPLE,
                    plain("Sample"),
                    "META-INF/MANIFEST.MF",
                    MULTI_RELEASE)))
        .singleElement()
        .asString()
        .contains("on Java 11 this class takes the place");
  }

  private List<String> shipping(Map<String, byte[]> entries) throws IOException {
    return text(
        ShippedJar.compare(
            jar(Files.createTempFile(folder, "", ".jar"), entries),
            classes(Map.of(SAMPLE, specified()))));
  }

  private Path classes(Map<String, byte[]> entries) {
    entries.forEach((name, bytes) -> ClassFile.replace(folder.resolve("classes/" + name), bytes));
    return folder.resolve("classes");
  }

  private static byte[] named(String name) {
    return rewritten(plain("Limit"), node -> node.name = name);
  }

  private static List<String> problems(Path input) {
    try (ClassPath path = ClassPath.open(List.of(input), List.of())) {
      return text(path.problems());
    }
  }

  private static List<String> text(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(d -> d.severity() + " " + d.file() + ": " + d.message())
        .toList();
  }
}
