package dev.bml.it.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Keeps what was released, and lets the public API grow only on purpose. */
class PublicApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/api/released.txt");
  private static final Path ADDED = Path.of("src/test/resources/api/added.txt");
  private static final String RECORD =
      "mvn test -Dquick -pl integration-tests -am -Dtest=PublicApiTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false -Dbml.recordApi=true";

  private static final SortedSet<String> TODAY = new TreeSet<>();

  @BeforeAll
  static void listTheApi() throws Exception {
    TODAY.addAll(PublicApi.lines());
  }

  @Test
  void whatWasReleasedIsStillThere() throws IOException {
    Set<String> released = read(RELEASED);
    assertThat(released).isNotEmpty();
    Set<String> missing = without(released, TODAY);
    Set<String> unrecorded = without(without(TODAY, released), read(ADDED));
    assertThat(missing)
        .withFailMessage(
            "The released API has lost or changed these (-), which breaks its users. Put them back;"
                + " a new form (+) can stand beside the old one.%n%s%s",
            marked("-", missing), marked("+", unrecorded))
        .isEmpty();
  }

  @Test
  void whatWasAddedSinceIsRecorded() throws IOException {
    Set<String> added = without(TODAY, read(RELEASED));
    if (Boolean.getBoolean("bml.recordApi")) {
      Files.writeString(
          ADDED,
          "# Added since the release. CONTRIBUTING.md has the command that writes this file.\n"
              + added.stream().map(line -> line + "\n").collect(joining()));
    }
    Set<String> recorded = read(ADDED);
    assertThat(added)
        .withFailMessage(
            "The public API has gained (+) or lost (-) these since %s was written:%n%s%s"
                + "If that is meant, record it with%n  %s",
            ADDED,
            marked("+", without(added, recorded)),
            marked("-", without(recorded, added)),
            RECORD)
        .isEqualTo(recorded);
  }

  private static Set<String> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return new TreeSet<>(
        lines.stream().filter(line -> !line.isBlank() && !line.startsWith("#")).toList());
  }

  private static Set<String> without(Set<String> all, Set<String> others) {
    Set<String> rest = new TreeSet<>(all);
    rest.removeAll(others);
    return rest;
  }

  private static String marked(String mark, Set<String> lines) {
    return lines.stream().map(line -> "  " + mark + " " + line + "\n").collect(joining());
  }
}
