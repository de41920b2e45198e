package dev.bml.verifier.translate;

import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.heap.Emitter;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Waivers;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.spec.Specs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the parts of one attempt at translating a method share. */
final class Translation {
  final Task task;
  final Hints hints;
  final Specs specs;
  final Analysis analysis;
  final Program program;
  final Hierarchy hierarchy;
  final Emitter out;
  final Heap heap;
  final Clauses clauses = new Clauses(this);
  final Writes writes = new Writes(this);
  final TypeClauses types = new TypeClauses(this);
  final Exposures exposures = new Exposures(this);

  /** The methods whose code is being inlined, outermost first. */
  final List<MethodInfo> inlining = new ArrayList<>();

  final MadeLambdas lambdas = new MadeLambdas();

  /**
   * Whether the instruction that is being translated is in a loop, of its own code or a caller's.
   */
  boolean inLoop;

  int inlinedInstructions;
  boolean everyLoopAnnotated = true;

  /** What an earlier attempt learnt too late. */
  static final class Hints {
    /** The classes with invariants whose objects are written, and those whose static fields are. */
    final Set<ClassInfo> written = new LinkedHashSet<>();

    final Set<ClassInfo> writtenStatics = new LinkedHashSet<>();
    final Set<MethodInfo> notInlined = new HashSet<>();
  }

  /** The hints have grown, so the attempt is void. */
  static final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1;

    Restart() {
      super(null, null, false, false);
    }
  }

  Translation(Analysis analysis, Task task, Waivers waivers, Hints hints) {
    this.task = task;
    this.hints = hints;
    this.analysis = analysis;
    this.program = analysis.program();
    this.hierarchy = program.hierarchy();
    this.specs = new Specs(analysis, task.method(), waivers);
    this.out = specs.out;
    this.heap = specs.heap;
  }

  void mark(Command.Event event, Place place, String text) {
    out.add(new Command.Mark(event, place, text, ""));
  }

  void assumed(Assumption.Kind kind, String subject, Place place) {
    specs.assumptions.add(new Assumption(kind, subject, place));
  }
}
