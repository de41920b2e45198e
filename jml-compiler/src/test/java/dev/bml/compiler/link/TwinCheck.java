package dev.bml.compiler.link;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Checks the linker against the JVM: a random program with calls spliced in at its sites must do
 * just what its twin does, whose source has those calls.
 */
final class TwinCheck {
  private static final int RUNS = 12;

  private final Compiler compiler;
  private final Path folder;
  private final int release = Math.min(Runtime.version().feature(), 21);

  private final List<String> failures = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private int programs;
  private int linkedPlaces;
  private int passes;

  /** Programs that the compiler itself got wrong. */
  private int miscompiled;

  TwinCheck(Compiler compiler, Path folder) {
    this.compiler = compiler;
    this.folder = folder;
  }

  /** Arguments: compiler, folder, first seed, count. Runs the check in another JDK. */
  public static void main(String[] arguments) throws Exception {
    TwinCheck check = new TwinCheck(Compiler.valueOf(arguments[0]), Path.of(arguments[1]));
    check.run(Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
    check.problems().forEach(System.out::println);
    System.out.println(check);
    System.exit(check.problems().isEmpty() ? 0 : 1);
  }

  void run(int firstSeed, int count) throws IOException, ReflectiveOperationException {
    Path plain = Files.createDirectories(folder.resolve("plain"));
    Path twin = Files.createDirectories(folder.resolve("twin"));
    List<Path> plainSources = new ArrayList<>();
    List<Path> twinSources = new ArrayList<>();
    for (int seed = firstSeed; seed < firstSeed + count; seed++) {
      String name = "Seed" + seed;
      RandomProgram program = new RandomProgram(name, seed * 7919L, release > 17);
      plainSources.add(Files.writeString(plain.resolve(name + ".java"), program.plain()));
      twinSources.add(Files.writeString(twin.resolve(name + ".java"), program.twin()));
    }
    compile(compiler, plainSources, plain);
    compile(Compiler.JAVAC, twinSources, twin);
    for (Path source : plainSources) {
      check(source, source.getFileName().toString().replace(".java", ""), plain, twin);
    }
  }

  /** Wrong links, and whatever would let the check pass by comparing little. */
  List<String> problems() {
    List<String> problems = new ArrayList<>(failures);
    // These programs are full of empty blocks and unread variables, for which ecj leaves no code.
    int percent =
        switch (compiler) {
          case JAVAC -> 1;
          case ECJ -> 3;
          default -> 15;
        };
    if (refusals.size() * 100 > linkedPlaces * percent) {
      problems.addAll(refusals);
    }
    if (miscompiled * 3 > programs || passes < programs) {
      problems.add("too little was compared: " + this);
    }
    return problems;
  }

  @Override
  public String toString() {
    return "%s on %s: %d places linked, %d passes compared, %d refused, %d programs miscompiled"
        .formatted(
            compiler,
            Runtime.version().feature(),
            linkedPlaces,
            passes,
            refusals.size(),
            miscompiled);
  }

  /** If a compiler crashes on one program, it is given the others again. */
  private void compile(Compiler with, List<Path> sources, Path classes) {
    with.compile(sources, classes, release);
    List<Path> left =
        sources.stream()
            .filter(source -> !Files.exists(Path.of(source.toString().replace(".java", ".class"))))
            .toList();
    if (left.size() > 1) {
      compile(with, left.subList(0, left.size() / 2), classes);
      compile(with, left.subList(left.size() / 2, left.size()), classes);
    }
  }

  private void check(Path source, String name, Path plain, Path twin)
      throws IOException, ReflectiveOperationException {
    programs++;
    List<String> expected = trace(name, twin, Map.of());
    List<String> untouched = trace(name, plain, Map.of());
    if (expected.isEmpty()
        || !expected.stream().filter(e -> !e.startsWith("at ")).toList().equals(untouched)) {
      miscompiled++;
      return;
    }
    Linked linked = new Linked(source, plain);
    Set<Integer> ignored = new HashSet<>();
    for (Links.Refusal refusal : linked.links.refused()) {
      int id = linked.comment(refusal.request()).id();
      ignored.add(id);
      refusals.add("%s, place %d: %s".formatted(name, id, refusal.message()));
    }
    Map<MethodNode, List<Site>> byMethod = new HashMap<>();
    for (Site site : linked.links.sites()) {
      byMethod.computeIfAbsent(site.method(), m -> new ArrayList<>()).add(site);
      site.guard().ifPresent(guard -> ignored.add(linked.comment(site.request()).id()));
    }
    linkedPlaces += (int) linked.links.sites().stream().map(Site::request).distinct().count();
    Set<Integer> valueless = new HashSet<>();
    byMethod.values().forEach(sites -> new Splicer(linked, sites, valueless).splice());
    if (!valueless.isEmpty() && compiler != Compiler.ECJ_WITHOUT_UNUSED_LOCALS) {
      failures.add("%s: no value for the variables of places %s".formatted(name, valueless));
    }
    Map<String, ClassNode> spliced = new HashMap<>();
    linked.links.sites().forEach(site -> spliced.put(site.owner().name, site.owner()));
    compare(
        name,
        filter(expected, ignored, valueless),
        filter(trace(name, plain, spliced), ignored, valueless));
  }

  private void compare(String name, List<String> expected, List<String> actual) {
    passes += (int) expected.stream().filter(event -> event.startsWith("at ")).count();
    int at = Arrays.mismatch(expected.toArray(), actual.toArray());
    if (at >= 0) {
      failures.add(
          "%s: expected %s but got %s".formatted(name, around(expected, at), around(actual, at)));
    }
  }

  private static List<String> around(List<String> trace, int at) {
    return trace.subList(Math.max(0, at - 2), Math.min(trace.size(), at + 2));
  }

  private static List<String> filter(
      List<String> trace, Set<Integer> ignored, Set<Integer> valueless) {
    List<String> kept = new ArrayList<>();
    for (String event : trace) {
      int place = event.startsWith("at ") ? Integer.parseInt(event.split(" ", -1)[1]) : -1;
      if (!ignored.contains(place)) {
        kept.add(valueless.contains(place) ? "at " + place : event);
      }
    }
    return kept;
  }

  /** Empty if the JVM rejects the class. */
  private static List<String> trace(String name, Path classes, Map<String, ClassNode> replaced)
      throws ReflectiveOperationException {
    List<String> trace = new ArrayList<>();
    Loader loader = new Loader(classes, replaced);
    for (int run = 0; run < RUNS; run++) {
      Probe probe = Probe.start(run * 104_729L);
      try {
        loader.loadClass(name).getMethod("start").invoke(null);
      } catch (InvocationTargetException e) {
        probe.trace.add(e.getCause().getClass().getName());
      } catch (VerifyError | ClassFormatError | ClassNotFoundException e) {
        return List.of();
      } catch (LinkageError | AssertionError e) {
        probe.trace.add("initialisation failed");
        loader = new Loader(classes, replaced);
      }
      trace.addAll(probe.trace);
    }
    return trace;
  }

  private static final class Loader extends ClassLoader {
    private final Path classes;
    private final Map<String, ClassNode> replaced;

    Loader(Path classes, Map<String, ClassNode> replaced) {
      super(TwinCheck.class.getClassLoader());
      this.classes = classes;
      this.replaced = replaced;
      setDefaultAssertionStatus(true);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try {
        byte[] bytes =
            replaced.containsKey(name)
                ? write(replaced.get(name))
                : Files.readAllBytes(classes.resolve(name + ".class"));
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    private static byte[] write(ClassNode node) {
      ClassWriter writer =
          new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected String getCommonSuperClass(String a, String b) {
              return a.startsWith("Seed") || b.startsWith("Seed")
                  ? "java/lang/Object"
                  : super.getCommonSuperClass(a, b);
            }
          };
      node.accept(writer);
      return writer.toByteArray();
    }
  }
}
