package dev.bml.verifier.programs;

import dev.bml.verifier.Workspace;
import dev.bml.verifier.programs.Run.Ending;
import dev.bml.verifier.programs.generator.Program;
import dev.bml.verifier.run.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Programs that are compiled together, in a package each, and then run and verified apart. */
final class Batch {
  private final Path scratch;
  private final Workspace workspace;
  private final List<Program> programs;

  Batch(Path scratch, List<Program> programs) {
    this.scratch = scratch;
    this.workspace = new Workspace(scratch);
    this.programs = programs;
  }

  /** Only the programs whose runs end in one of these ways are verified, and returned. */
  List<Trial> tryWith(Build build, Set<Ending> endings)
      throws IOException, ReflectiveOperationException {
    programs.forEach(program -> workspace.add(file(program), program.source()));
    workspace.compile();
    Map<Program, Run> runs = new HashMap<>();
    try (Runner runner = new Runner(workspace.classes())) {
      for (Program program : programs) {
        runs.put(program, runner.run(program.packageName()));
      }
    }
    // The verifier searches all its inputs by type, so each program gets a folder to itself.
    for (Program program : programs) {
      Files.move(
          workspace.classes().resolve(program.packageName()),
          Files.createDirectories(classes(program)).resolve(program.packageName()));
    }
    return Workers.map(
        programs.stream().filter(program -> endings.contains(runs.get(program).ending())).toList(),
        Runtime.getRuntime().availableProcessors(),
        program -> verify(build, program, runs.get(program)));
  }

  private Trial verify(Build build, Program program, Run run) {
    try {
      Path source = workspace.sources().resolve(file(program));
      return new Trial(program, run, build.refusal(source, classes(program)));
    } catch (RuntimeException e) {
      throw new AssertionError("the verifier broke on\n" + program.source(), e);
    }
  }

  private Path classes(Program program) {
    return scratch.resolve("apart").resolve(program.packageName());
  }

  private static String file(Program program) {
    return program.packageName() + "/Main.java";
  }
}
