package dev.bml.verifier.programs;

import dev.bml.verifier.programs.Run.Ending;
import dev.bml.verifier.programs.generator.Family;
import java.util.EnumMap;
import java.util.Map;

/** Counts the trials of each family. */
final class Tally {
  private final Map<Family, Row> families = new EnumMap<>(Family.class);
  private final Row all = new Row();

  void add(Trial trial) {
    all.add(trial);
    families.computeIfAbsent(trial.program().family(), unused -> new Row()).add(trial);
  }

  int clean() {
    return all.clean;
  }

  double shareOfCleanVerified() {
    return all.cleanVerified / (double) all.clean;
  }

  /** A table in Markdown. */
  @Override
  public String toString() {
    StringBuilder table =
        new StringBuilder(
            "| family | go wrong | of those, verified | clean | of those, verified |\n");
    table.append("|---|---|---|---|---|\n");
    families.forEach((family, row) -> table.append(row.line(family.key())));
    return table.append(all.line("all")).toString();
  }

  private static final class Row {
    int wrong;
    int wrongVerified;
    int clean;
    int cleanVerified;

    void add(Trial trial) {
      int verified = trial.refusal().isEmpty() ? 1 : 0;
      if (trial.run().ending() == Ending.WRONG) {
        wrong++;
        wrongVerified += verified;
      } else if (trial.run().ending() == Ending.CLEAN) {
        clean++;
        cleanVerified += verified;
      }
    }

    String line(String name) {
      String share = clean == 0 ? "" : ", or " + Math.round(100.0 * cleanVerified / clean) + "%";
      return "| %s | %d | %d | %d | %d%s |\n"
          .formatted(name, wrong, wrongVerified, clean, cleanVerified, share);
    }
  }
}
