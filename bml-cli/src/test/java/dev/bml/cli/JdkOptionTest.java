package dev.bml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JdkOptionTest extends CommandFixture {
  @Test
  void newerClassesAreRefusedUntilTheirJdkIsNamed() throws Exception {
    String jdk = Jdk25.home().toString();
    String source =
        write(
            "src/B.java",
            """
            import java.util.*;
            class B {
              //@ ensures \\result == (o instanceof SequencedCollection);
              static boolean right(Object o) { return o instanceof SequencedCollection; }
              //@ ensures !\\result;
              static boolean wrong() {
                Object o = new ArrayList<String>();
                return o instanceof SequencedCollection;
              }
            }
            """);
    Process javac =
        new ProcessBuilder(jdk + "/bin/javac", "-g", "-d", path("classes"), source).start();
    assertThat(javac.waitFor()).isZero();
    run(0, "compile", "--jdk", jdk, "--source", path("src"), "--classes", path("classes"));
    assertThat(run(1, "verify", "--jdk", jdk, "--cache", path("cache"), path("classes")))
        .contains("[postcondition]", "2 verified, 1 failed");
    if (Runtime.version().feature() < 25) {
      assertThat(run(2, "verify", "--cache", path("cache"), path("classes")))
          .contains("B.class: error: the class is for Java 25, but the JDK at hand is", "--jdk DIR")
          .doesNotContain("2 verified");
    }
  }

  @Test
  void aNewerDependencyIsRefusedOnlyIfTheCodeUsesIt() throws IOException {
    assumeTrue(Runtime.version().feature() < 25, "no readable class is newer than this JDK");
    write("src/Lib.java", "class Lib { static int one() { return 1; } }");
    write("src/A.java", "class A {\n//@ ensures \\result == 1;\nint f() { return Lib.one(); } }");
    javac();
    compile(0);
    Path lib = folder.resolve("classes/Lib.class");
    byte[] bytes = Files.readAllBytes(lib);
    bytes[7] = 44 + 25;
    Files.delete(lib);
    Files.write(Files.createDirectory(folder.resolve("lib")).resolve("Lib.class"), bytes);
    assertThat(run(2, "verify", "-cp", path("lib"), path("classes")))
        .contains("Lib.class: error: the class is for Java 25");
    run(0, "verify", "--allow-no-specs", path("lib"));
  }

  @Test
  void aMethodMustPassOnItsOwnReleaseAndOnTheJdkAtHand() throws IOException {
    String jdk = Jdk25.home().toString();
    write(
        "src/A.java",
        """
        import java.util.concurrent.ExecutorService;
        class A {
          //@ ensures \\result;
          static boolean from19(ExecutorService s) { return s instanceof AutoCloseable; }
          //@ ensures \\result;
          static boolean always(ExecutorService s) { return s instanceof java.util.concurrent.Executor; }
        }
        """);
    javac();
    compile(0);
    assertThat(run(1, "verify", "--jdk", jdk, path("classes")))
        .contains("A.from19 is not verified for Java 17", "2 verified, 1 failed");
  }

  @Test
  void aJdkThatCannotServeIsNamed() throws IOException {
    write("jdk/release", "JAVA_VERSION=\"1.8.0_402\"\n");
    assertThat(run(2, "verify", "--jdk", path("jdk"), path("jdk"))).contains("this is JDK 8;");
    write("jdk/release", "JAVA_VERSION=\"21.0.2\"\n");
    assertThat(run(2, "verify", "--jdk", path("jdk"), path("jdk"))).contains("missing or damaged");
    write("jdk/lib/jrt-fs.jar", "not a jar");
    assertThat(run(2, "verify", "--jdk", path("jdk"), path("jdk"))).contains("missing or damaged");
  }
}
