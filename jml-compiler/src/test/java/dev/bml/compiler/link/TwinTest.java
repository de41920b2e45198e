package dev.bml.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code -Dlink.programs=1000 -Dlink.seed=5000} runs more programs, or others. */
class TwinTest {
  private static final int PROGRAMS = Integer.getInteger("link.programs", 20);
  private static final int SEED = Integer.getInteger("link.seed", 0);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ", "ECJ_WITHOUT_UNUSED_LOCALS"})
  void placesArePassedJustWhenTheTwinPassesThem(Compiler compiler) throws Exception {
    TwinCheck check = new TwinCheck(compiler, folder);
    check.run(SEED, PROGRAMS);
    System.out.println(check);

    assertThat(check.problems()).isEmpty();
  }

  @Test
  void alsoWithJavac25AndPatterns() throws Exception {
    Jdks.Run run =
        Jdks.run(
            Jdks.newest(),
            "java",
            List.of(
                "-cp",
                System.getProperty("java.class.path"),
                TwinCheck.class.getName(),
                "JAVAC",
                folder.toString(),
                String.valueOf(SEED),
                String.valueOf(PROGRAMS)));
    System.out.print(run.output());

    assertThat(run.status()).as(run.output()).isZero();
  }
}
