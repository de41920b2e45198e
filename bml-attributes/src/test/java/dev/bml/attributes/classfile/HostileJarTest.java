package dev.bml.attributes.classfile;

import static dev.bml.attributes.Samples.code;
import static dev.bml.attributes.Samples.invariant;
import static dev.bml.attributes.Samples.jar;
import static dev.bml.attributes.Samples.method;
import static dev.bml.attributes.Samples.plain;
import static dev.bml.attributes.Samples.read;
import static dev.bml.attributes.Samples.rewritten;
import static dev.bml.attributes.Samples.specified;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Specification;
import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** Reads broken jars in a JVM with a small heap, where any error but a refusal ends the run. */
class HostileJarTest {
  private static final String SAMPLE = "p/Sample.class";

  @TempDir Path folder;
  private final Map<Path, String> expected = new LinkedHashMap<>();

  /** Prints one line for each jar: its first refusal. */
  static final class Reader {
    public static void main(String[] jars) {
      for (String jar : jars) {
        try (ClassPath path = ClassPath.open(List.of(Path.of(jar)), List.of())) {
          List<Diagnostic> problems = path.problems();
          if (problems.isEmpty()) {
            path.inputClasses().forEach(name -> Dump.of(path.find(name).orElseThrow(), true));
          }
          System.out.println(problems.isEmpty() ? "accepted" : problems.get(0).message());
        } catch (BadInputException e) {
          System.out.println(e.getMessage());
        }
      }
    }

    private Reader() {}
  }

  @Test
  void eachIsRefusedWithItsCause() throws Exception {
    brokenArchives();
    oversizedArchives();
    amplifyingClasses();
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName()));
    expected.keySet().forEach(jar -> command.add(jar.toString()));
    Path log = folder.resolve("log");
    Process reader =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(reader.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      reader.destroyForcibly();
    }
    assertThat(Files.readAllLines(log))
        .zipSatisfy(
            List.copyOf(expected.values()), (line, cause) -> assertThat(line).contains(cause));
  }

  private void brokenArchives() throws IOException {
    Path good = add("accepted", Map.of(SAMPLE, specified()));
    byte[] whole = Files.readAllBytes(good);
    Files.write(add("not a jar, or a truncated", Map.of()), Arrays.copyOf(whole, whole.length / 2));
    add("the class file is truncated", Map.of(SAMPLE, Arrays.copyOf(specified(), 300)));
    add("holds the class p.Sample, which does not match", Map.of("p/Other.class", specified()));
    Path twice =
        add("this entry twice", Map.of(SAMPLE, specified(), "p/Simple.class", plain("Sample")));
    Files.writeString(
        twice, Files.readString(twice, ISO_8859_1).replace("p/Simple", "p/Sample"), ISO_8859_1);

    ClassFile file = read(specified());
    byte[] newer = file.bytes();
    newer[new Layout("f", newer).bml().get(0).start() + Layout.ATTRIBUTE_HEAD + 1] = 3;
    add("BML format version 3", Map.of(SAMPLE, newer));
  }

  private void oversizedArchives() throws IOException {
    add("larger than the limit of 8 MiB", Map.of(SAMPLE, new byte[9 << 20]));
    Path lying = add("its size or checksum is wrong", Map.of(SAMPLE, new byte[9 << 20]));
    byte[] bytes = Files.readAllBytes(lying);
    bytes[new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 26] = 1; // The size's third byte.
    Files.write(lying, bytes);
    add(
        "more than 50 times its size",
        Map.of(SAMPLE, new byte[4 << 20], "B.class", new byte[4 << 20]));
    add(
        "more than 200000 entries",
        IntStream.rangeClosed(0, Root.MAX_ENTRIES)
            .boxed()
            .collect(Collectors.toMap(String::valueOf, i -> new byte[0])));

    byte[] padding = new byte[1 << 20];
    new Random(4).nextBytes(padding);
    Map<String, byte[]> heavy = new HashMap<>(Map.of("padding", padding));
    Expr manyNodes = new Expr.Concat(Collections.nCopies(1_000_000, new Expr.NullLiteral()));
    Expr longText = new Expr.StringLiteral("x".repeat(2_000_000));
    for (int i = 0; i < 8; i++) {
      String name = "C" + i;
      ClassSpec type = invariant(true, new Expr.InvariantFor(i == 0 ? manyNodes : longText)).type();
      heavy.put(
          name + ".class",
          read(rewritten(plain("Limit"), node -> node.name = name))
              .with(new Specification(name, type, Map.of(), Map.of())));
    }
    add("raise -Xmx", heavy);
  }

  private void amplifyingClasses() throws IOException {
    Object[] arguments = Collections.nCopies(60_000, 1).toArray();
    Handle bootstrap = new Handle(Opcodes.H_INVOKESTATIC, "B", "b", "()V", false);
    byte[] calls =
        rewritten(
            plain("Sample"),
            node -> {
              InsnList code = method(node, "sum").instructions;
              IntStream.range(0, 100)
                  .forEach(
                      i ->
                          code.insert(new InvokeDynamicInsnNode("m", "()V", bootstrap, arguments)));
            });
    add("truncated or damaged", Map.of(SAMPLE, calls));

    String text = "x".repeat(60_000);
    Consumer<ClassNode> repeat =
        node ->
            IntStream.range(0, 20_000)
                .forEach(i -> method(node, "sum").instructions.insert(new LdcInsnNode(text)));
    add("truncated or damaged", Map.of(SAMPLE, rewritten(specified(), repeat)));
    add("the dump is longer", Map.of(SAMPLE, rewritten(plain("Sample"), repeat)));
  }

  private Path add(String cause, Map<String, byte[]> entries) throws IOException {
    Path jar = jar(folder.resolve(expected.size() + ".jar"), entries);
    expected.put(jar, cause);
    return jar;
  }
}
