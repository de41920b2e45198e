package dev.bml.verifier.programs;

import dev.bml.verifier.programs.Run.Ending;
import dev.bml.verifier.programs.generator.Family;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * What the system properties ask for. docs/testing.md describes them.
 *
 * @param endings those of the runs whose programs are verified
 */
record Plan(List<Long> seeds, Set<Ending> endings, Optional<Path> jar) {
  static Plan fromProperties() {
    String family = System.getProperty("bml.family");
    Set<Family> families =
        family == null
            ? EnumSet.allOf(Family.class)
            : Set.of(Family.valueOf(family.toUpperCase(Locale.ROOT)));
    Long one = Long.getLong("bml.program");
    List<Long> seeds =
        one != null
            ? List.of(one)
            : LongStream.iterate(Long.getLong("bml.seed", 1) * 1_000_000, seed -> seed + 1)
                .filter(seed -> families.contains(Family.of(seed)))
                .limit(Integer.getInteger("bml.programs", 275))
                .boxed()
                .toList();
    return new Plan(
        seeds,
        Boolean.getBoolean("bml.wrongOnly")
            ? Set.of(Ending.WRONG)
            : Set.of(Ending.WRONG, Ending.CLEAN),
        Optional.ofNullable(System.getProperty("bml.jar")).map(Path::of));
  }

  Build openBuild() {
    return jar.<Build>map(JarBuild::new).orElseGet(ThisBuild::new);
  }
}
