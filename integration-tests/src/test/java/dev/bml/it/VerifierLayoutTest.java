package dev.bml.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the inside of the verifier as docs/architecture.md describes it. */
class VerifierLayoutTest {
  private static final String ROOT = "dev.bml.verifier";
  private static final List<Path> SOURCES =
      Stream.of("bml-program", "bml-verifier")
          .map(module -> Path.of("..", module, "src/main/java/dev/bml/verifier"))
          .toList();
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /** Each package may use only those before it. The empty name is the top package. */
  private static final List<String> ORDER =
      List.of(
          "support",
          "result",
          "json",
          "program",
          "bytecode",
          "bytecode.idiom",
          "library",
          "pointsto",
          "effect",
          "alias",
          "il",
          "heap",
          "theory",
          "spec",
          "check",
          "frame",
          "invariant",
          "call",
          "translate",
          "translate.loop",
          "translate.lambda",
          "explain",
          "infer",
          "assembly",
          "vc",
          "smt",
          "solver",
          "prove",
          "proof",
          "boogie",
          "run",
          "cache",
          "",
          "report");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    assertThat(CLASSES).extracting(VerifierLayoutTest::packageOf).isSubsetOf(ORDER);
    assertThat(
            dependencies()
                .filter(
                    use ->
                        ORDER.indexOf(packageOf(use.getTargetClass().getBaseComponentType()))
                            > ORDER.indexOf(packageOf(use.getOriginClass())))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void noCycleOfClassesHasMoreThanEight() {
    Map<JavaClass, Set<JavaClass>> uses = new HashMap<>();
    dependencies()
        .forEach(
            use ->
                uses.computeIfAbsent(topLevel(use.getOriginClass()), unused -> new HashSet<>())
                    .add(topLevel(use.getTargetClass())));
    Map<JavaClass, Set<JavaClass>> reached = new HashMap<>();
    uses.keySet().forEach(type -> reached.put(type, reachedFrom(type, uses)));

    Stream<List<String>> cycles =
        reached.keySet().stream()
            .map(
                type ->
                    reached.get(type).stream()
                        .filter(other -> reached.getOrDefault(other, Set.of()).contains(type))
                        .map(JavaClass::getSimpleName)
                        .sorted()
                        .toList())
            .distinct();

    assertThat(cycles).isNotEmpty().filteredOn(cycle -> cycle.size() > 8).isEmpty();
  }

  @Test
  void whatOnlyGuessesOrExplainsCannotStateAFact() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".infer", ROOT + ".explain")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            Pattern.quote(ROOT)
                + "\\.(il\\.(Emitter|Command|Block|Reason)|heap\\.Heap|theory\\..*|spec\\.(?!Env|Value|Observations|ProofContext).*|check\\.(?!Explanations|Routine).*|(frame|invariant|call)\\..*|translate\\.(?!loop\\.LoopGuesser).*)(\\$.*)?")
        .check(CLASSES);
  }

  @Test
  void onlyTheAssemblyHoldsTheRecordsOfParts() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".assembly")
        .and()
        .haveNameNotMatching(".*Parts(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(Pattern.quote(ROOT) + ".*Parts")
        .check(CLASSES);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().haveModifier(JavaModifier.STATIC).should().beFinal().check(CLASSES);
  }

  /**
   * Outside the library, only the names that the language, the JVM or a compiler fixes are known.
   */
  @Test
  void jdkClassesAreNamedInOnePlace() throws IOException {
    assertThat(sourcesThatMatch("\"[^\"\\n]*\\bL?java/"))
        .isNotEmpty()
        .allMatch(
            file ->
                file.matches(
                    "library/.*|bytecode/idiom/.*|program/(JavaLang|Bootstrap)\\.java|cache/Cache\\.java"));
  }

  @Test
  void noFactComesFromAPatternOnAMethodsName() throws IOException {
    assertThat(
            sourcesThatMatch(
                "(\\.name\\s*\\.matches|ethod(\\(\\))?\\.name\\(\\)\\s*\\.matches|\\.matcher\\([^;]*(call\\.name|ethod(\\(\\))?\\.name\\(\\)))"))
        .isEmpty();
  }

  private static List<String> sourcesThatMatch(String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    List<String> found = new ArrayList<>();
    for (Path root : SOURCES) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (pattern.matcher(Files.readString(file)).find()) {
            found.add(root.relativize(file).toString().replace('\\', '/'));
          }
        }
      }
    }
    return found;
  }

  private static Stream<Dependency> dependencies() {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            use -> use.getTargetClass().getBaseComponentType().getPackageName().startsWith(ROOT));
  }

  private static Set<JavaClass> reachedFrom(JavaClass start, Map<JavaClass, Set<JavaClass>> uses) {
    Set<JavaClass> seen = new HashSet<>(Set.of(start));
    Deque<JavaClass> work = new ArrayDeque<>(seen);
    while (!work.isEmpty()) {
      uses.getOrDefault(work.pop(), Set.of()).stream().filter(seen::add).forEach(work::push);
    }
    return seen;
  }

  private static JavaClass topLevel(JavaClass type) {
    return type.getBaseComponentType()
        .getEnclosingClass()
        .map(VerifierLayoutTest::topLevel)
        .orElse(type.getBaseComponentType());
  }

  private static String packageOf(JavaClass type) {
    return type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.", "");
  }
}
