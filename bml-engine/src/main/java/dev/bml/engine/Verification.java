package dev.bml.engine;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.classfile.ProveMark;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.ProofEmbedder;
import dev.bml.verifier.Session;
import dev.bml.verifier.Verifier;
import dev.bml.verifier.result.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the verifier, and keeps only the verdicts that rest on no missing contract. */
public final class Verification {
  private Verification() {}

  public static Report verify(Options options, Progress progress) {
    return MissingContracts.leaveOut(Verifier.verify(options, progress), options);
  }

  /** The same with a solver that is already started, and is left open. */
  public static Report verify(Options options, Progress progress, Session session) {
    return MissingContracts.leaveOut(session.verify(options, progress), options);
  }

  /** Also stores the proofs. A run that is cut short leaves folders that do not pass. */
  public static ProofEmbedder.Result prove(Options options, Progress progress) {
    ProveMark mark;
    try {
      // A jar is left for the embedder to refuse.
      mark =
          ProveMark.begin(options.inputs().stream().filter(Verification::isFolderOrClass).toList());
    } catch (BadInputException e) {
      return new ProofEmbedder.Result(Reports.of(List.of(e.diagnostic())), 0);
    }
    ProofEmbedder.Result result;
    try {
      result = ProofEmbedder.embed(options, progress);
    } catch (RuntimeException | Error e) {
      mark.abandon();
      throw e;
    }
    mark.finish(result.report().diagnostics());
    return new ProofEmbedder.Result(
        MissingContracts.leaveOut(result.report(), options), result.proofs());
  }

  private static boolean isFolderOrClass(Path input) {
    return Files.isDirectory(input) || input.toString().endsWith(".class");
  }
}
