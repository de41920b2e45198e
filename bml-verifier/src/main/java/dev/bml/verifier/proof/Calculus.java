package dev.bml.verifier.proof;

import dev.bml.attributes.Proofs;
import dev.bml.attributes.Proofs.Node;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.prove.Discharge;
import dev.bml.verifier.prove.MethodProver;
import dev.bml.verifier.prove.Strategy;
import dev.bml.verifier.prove.Tactics;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.LoopCutter;
import dev.bml.verifier.vc.Passifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes and checks the proofs of one method. */
final class Calculus {
  /** Raised when stored assertions are to be read in another way. */
  static final int VERSION = 1;

  /** Each costs a run of the solver over the rest of the method. */
  private static final int MAX_SOLVED_STEPS = 100;

  private final Strategy.Context context;
  private final Task task;
  private final Procedure procedure;
  private final LoopCutter cutter;
  private final Tactics tactics;

  /** A proof with its table. */
  record Proof(List<Node> nodes, Proofs.Method method) {}

  Calculus(Strategy.Context context, Task task, Procedure procedure, Tactics tactics) {
    this.context = context;
    this.task = task;
    this.procedure = procedure;
    this.cutter = new LoopCutter(procedure);
    this.tactics = tactics;
  }

  /** The options that bear on a translation, as a proof stores them. */
  static String policy(Policy.Settings settings) {
    return "scope "
        + (settings.everyClass() ? "all" : "specified")
        + ", overflow "
        + (settings.wrap() ? "wrap" : "check")
        + settings.trustedPackages().stream()
            .sorted()
            .map(name -> ", trust " + name)
            .collect(Collectors.joining());
  }

  /**
   * A digest of the method's meaning. It takes in every guess, so as not to depend on those of a
   * proof.
   */
  long translation() {
    return new Encoded(outline(cutter.cut(candidate -> true))).digest();
  }

  /** The weakest preconditions, with these facts at the loops. */
  Proof make(Set<Candidate> inferred) {
    Encoded encoded = new Encoded(outline(cutter.cut(inferred::contains)));
    List<Proofs.Fact> facts =
        inferred.stream()
            .sorted(Comparator.comparing(Candidate::id))
            .map(candidate -> new Proofs.Fact(candidate.id(), candidate.text()))
            .toList();
    return new Proof(
        encoded.table().nodes(),
        new Proofs.Method(
            task.method().owner().name(),
            task.method().signature(),
            translation(),
            facts,
            encoded.assertions()));
  }

  /**
   * Whatever the proof says, there are problems unless the solver shows the method's own condition.
   */
  MethodProver.Outcome check(Proof proof) {
    Set<String> named =
        proof.method().facts().stream().map(Proofs.Fact::id).collect(Collectors.toSet());
    Set<Candidate> used = new LinkedHashSet<>();
    Procedure cut =
        cutter.cut(
            candidate -> {
              boolean stands = named.contains(candidate.id());
              if (stands) {
                used.add(candidate);
              }
              return stands;
            });
    try {
      checkSteps(proof, cut);
    } catch (Refusal e) {
      String where = e.instruction() < 0 ? "" : " at instruction " + e.instruction();
      return refused(
          place(e.instruction()),
          "the embedded proof is wrong" + where + ": " + e.getMessage(),
          false);
    }
    // Where each assertion is its weakest precondition, this is the claim that the first one holds.
    Condition condition = Passifier.run(cut);
    List<Problem> open = problems(condition);
    if (!open.isEmpty()) {
      Problem first =
          open.stream().filter(problem -> !problem.open()).findFirst().orElse(open.get(0));
      return refused(
          first.place(),
          "the embedded proof does not rule out that " + first.message(),
          first.open());
    }
    return new MethodProver.Outcome(Discharge.vacuous(condition, tactics), used);
  }

  private void checkSteps(Proof proof, Procedure cut) {
    List<Piece> computed = outline(cut);
    List<Proofs.Assertion> assertions = proof.method().assertions();
    if (assertions.size() != computed.size()) {
      throw new Refusal(
          -1, "it has " + assertions.size() + " assertions, but the code needs " + computed.size());
    }
    Decoder decoder =
        new Decoder(proof.nodes(), new Encoded(computed), obligation("an assertion can be false"));
    List<Piece> stored = new ArrayList<>(computed);
    List<Integer> differing = new ArrayList<>();
    for (int i = 0; i < computed.size(); i++) {
      Proofs.Assertion assertion = assertions.get(i);
      Piece piece = computed.get(i);
      if (assertion.role() != piece.role() || assertion.instruction() != piece.instruction()) {
        throw new Refusal(piece.instruction(), "its assertion is for another place");
      } else if (!decoder.isIdentical(i, assertion)) {
        stored.set(i, decoder.read(i, assertion, piece));
        differing.add(i);
      }
    }
    if (differing.size() > MAX_SOLVED_STEPS) {
      throw new Refusal(
          -1,
          "more than "
              + MAX_SOLVED_STEPS
              + " of its assertions differ from their weakest preconditions");
    } else if (!differing.isEmpty()) {
      Steps steps = new Steps(cut, stored);
      for (int i : differing) {
        require(
            steps.step(i, computed.get(i)),
            computed.get(i).instruction(),
            "its assertion does not imply the weakest precondition");
      }
      require(
          steps.entry(),
          -1,
          "its assertions do not follow from the precondition and the loop invariants");
    }
  }

  private void require(Procedure claim, int instruction, String otherwise) {
    if (!problems(Passifier.run(claim)).isEmpty()) {
      throw new Refusal(instruction, otherwise);
    }
  }

  private List<Problem> problems(Condition condition) {
    return Discharge.problems(condition, this::obligation, context.hierarchy(), tactics);
  }

  private List<Piece> outline(Procedure cut) {
    return Outline.of(procedure, cut, this::obligation);
  }

  private Obligation obligation(Candidate fact) {
    return obligation(
        fact.text().isEmpty()
            ? "a loop can write more than was inferred"
            : "the fact " + fact.text() + " can be false");
  }

  private Obligation obligation(String message) {
    return new Obligation(ProblemKind.PROOF, place(-1), message);
  }

  /** The place of an instruction, or of the method for -1. */
  Place place(int instruction) {
    if (task.isInherited()) {
      return Place.ofLine(task.type().sourceFile(), task.type().line());
    }
    return instruction < 0
        ? task.method().place()
        : context.codes().once(task.method()).place(instruction);
  }

  static MethodProver.Outcome refused(Place place, String message, boolean open) {
    String help =
        open
            ? "raise the budget, or make the proofs again with 'bml prove'"
            : "make the proofs again with 'bml prove', or ask the class's producer to";
    return new MethodProver.Outcome(
        List.of(
            new Problem(
                ProblemKind.PROOF,
                place,
                message,
                null,
                open,
                Map.of(),
                List.of(),
                List.of(),
                help)),
        Set.of());
  }
}
