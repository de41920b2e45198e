package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build passes nothing that it did not check. */
class GateIT {
  private static final String SOURCE = "src/main/java/shop/Numbers.java";
  private static final String WRONG = "\n//@ ensures \\result == 2;\nint f() { return 1; } }";

  private Project project;

  @BeforeEach
  void copyAProjectThatPasses(@TempDir Path folder) throws IOException {
    project = Project.built("wrong-contract").copyTo(folder);
    project.edit(SOURCE, "\\result > b", "\\result >= b");
  }

  @Test
  void theCompilerPluginsSourcesAreFoundAndOutliveABadClause() throws Exception {
    configureJavac(
        """
        <executions>
          <execution>
            <id>extra</id>
            <goals><goal>compile</goal></goals>
            <configuration><compileSourceRoots><r>src/extra</r></compileSourceRoots></configuration>
          </execution>
          <execution>
            <id>later</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <release>17</release>
              <compileSourceRoots>${project.basedir}/src/later</compileSourceRoots>
              <multiReleaseOutput>true</multiReleaseOutput>
            </configuration>
          </execution>
        </executions>
        """);
    write("src/extra/Extra.java", "class Extra {" + WRONG);
    write("src/later/Later.java", "class Later {" + WRONG);
    write(
        "src/extra/Stock.java", "class Stock {\n//@ requires n > 0;\nstatic void add(int n) {} }");
    write("src/extra/Import.java", "class Import { void run() { Stock.add(-5); } }");
    project.edit(SOURCE, "\\result >= b", "\\result >= gone");

    assertThat(project.maven("verify", "-Dbml.checkCallers").exits(1))
        .contains(
            "gone", "left out for errors in the JML: shop.Numbers", "The JML does not compile");
    assertThat(project.report().get("status").asText()).isEqualTo("bad-input");
    assertThat(Project.verdicts(project.report()))
        .contains("Extra#f failed", "Later#f failed", "Import#run failed")
        .noneMatch(verdict -> verdict.startsWith("shop."));
    assertThat(project.report().at("/summary/outOfScope").asInt()).isEqualTo(1);
    assertThat(project.file("target/wrong-contract-1.jar")).doesNotExist();
    Run.bml(project.root(), "verify", "--warn-only", "target/classes").exits(2);
  }

  @Test
  void aMissingFolderFailsTheBuildAndNoEarlierReportIsLeft() throws Exception {
    Path report = write("target/bml/report.json", "{\"status\": \"passed\"}");
    assertThat(project.maven("verify", "-Dbml.specs=src/main/spec").exits(1))
        .containsPattern("bml.specs names .*src.main.spec, which is no folder");
    assertThat(report).doesNotExist();
    assertThat(project.maven("bml:compile", "-Dbml.sourceRoots=src/absent").exits(1))
        .containsPattern("bml.sourceRoots names .*src.absent, which is no folder");
  }

  @Test
  void noReportOutlivesAnErrorOfJavac() throws Exception {
    project.edit(
        "pom.xml", "<goal>compile</goal>", "<goal>clean-reports</goal><goal>compile</goal>");
    project.edit(
        "pom.xml",
        "</goals>",
        "</goals><configuration><reportDirectory>out</reportDirectory></configuration>");
    Path report = write("out/report.json", "{\"status\": \"passed\"}");
    write("src/main/java/Broken.java", "not Java");
    assertThat(project.maven("verify").exits(1)).contains("COMPILATION ERROR");
    assertThat(report).doesNotExist();
  }

  @Test
  void classesMeetTheJdkOfTheToolchain() throws Exception {
    write(
        "toolchains.xml",
        """
        <toolchains><toolchain>
          <type>jdk</type>
          <provides><version>25</version></provides>
          <configuration><jdkHome>%s</jdkHome></configuration>
        </toolchain></toolchains>
        """
            .formatted(Jdk25.home()));
    configureJavac(
        "<configuration><release>21</release><jdkToolchain><version>25</version></jdkToolchain></configuration>");
    write(
        "src/main/java/Kind.java",
        """
        import java.util.*;
        class Kind {
          //@ ensures !\\result;
          boolean f(List<String> list) { return list instanceof SequencedCollection; }
        }
        """);
    project.maven("verify", "--toolchains", "toolchains.xml").exits(1);
    assertThat(Project.verdicts(project.report()))
        .contains("Kind#f failed", "shop.Numbers#max verified");
  }

  private void configureJavac(String elements) throws IOException {
    project.edit(
        "pom.xml",
        "<plugins>",
        "<plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>"
            + elements
            + "</plugin>");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.file(name).getParent());
    return Files.writeString(project.file(name), text);
  }
}
