package dev.bml.engine;

import dev.bml.attributes.Diagnostic;
import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.CompilerResult;
import dev.bml.compiler.JmlCompiler;
import dev.bml.compiler.OnError;
import dev.bml.verifier.report.TextReport;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Embeds JML so that a run which fails or is stopped leaves a folder that does not pass. */
public final class Compilation {
  private Compilation() {}

  /**
   * Every folder of {@code .jml} files in the options must exist.
   *
   * @param verifiesNext whether the classes without errors get their contracts despite the others
   */
  public static CompilerResult run(CompilerOptions.Builder builder, boolean verifiesNext) {
    CompilerOptions options =
        builder.onError(verifiesNext ? OnError.EMBED_THE_REST : OnError.MARK_FOLDER).build();
    List<Diagnostic> missing =
        options.specRoots().stream()
            .filter(root -> !Files.isDirectory(root))
            .map(root -> Diagnostic.error(root.toString(), "no such folder of .jml files"))
            .toList();
    return missing.isEmpty() ? JmlCompiler.compile(options) : new CompilerResult(missing, 0, 0);
  }

  /** The errors and warnings, and last what became of the class files. */
  public static List<TextReport.Block> blocks(CompilerResult result, TextReport text) {
    List<TextReport.Block> blocks =
        new ArrayList<>(
            text.compilation(
                result.diagnostics(), result.specifiedClasses(), result.disabledComments()));
    String state =
        switch (result.written()) {
          case ALL, NOTHING -> null;
          case SOME ->
              "writing stopped part way, and 'verify' refuses these classes until they are compiled again.";
          case ALL_BUT_BROKEN ->
              "only the files without errors have their specifications embedded.";
        };
    if (state != null) {
      long errors = result.diagnostics().stream().filter(Reports::isError).count();
      String line = errors + (errors == 1 ? " error; " : " errors; ") + state;
      blocks.set(blocks.size() - 1, new TextReport.Block(TextReport.Level.ERROR, List.of(line)));
    }
    return blocks;
  }
}
