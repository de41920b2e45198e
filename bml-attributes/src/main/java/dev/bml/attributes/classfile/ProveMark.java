package dev.bml.attributes.classfile;

import dev.bml.attributes.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Says that only some classes of a folder may have got their proofs. While the run lasts, the mark
 * names its process, which must be able to verify the folder that it has marked.
 */
public final class ProveMark {
  static final String ENTRY = "META-INF/bml/unfinished-prove";

  private final List<MarkFile> files;

  /** Those that an earlier run left, and that only a finished run may take away. */
  private final List<MarkFile> inherited;

  private ProveMark(List<MarkFile> files) {
    this.files = files;
    this.inherited = files.stream().filter(MarkFile::exists).toList();
  }

  /** Marks the folders in which the packages of these folders and class files begin. */
  public static ProveMark begin(List<Path> inputs) {
    Archives archives = Archives.open(inputs, List.of(), null);
    archives.close();
    ProveMark mark =
        new ProveMark(
            archives.all().stream()
                .map(Archive::root)
                .filter(FolderRoot.class::isInstance)
                .map(root -> new MarkFile(root.path(), ENTRY))
                .toList());
    mark.files.forEach(file -> file.write(List.of(thisProcess())));
    return mark;
  }

  /** Ends a run that came to its end, and has these errors and warnings. */
  public void finish(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors =
        diagnostics.stream().filter(each -> each.severity() == Diagnostic.Severity.ERROR).toList();
    if (errors.stream().anyMatch(Storage::isWriteFailure)) {
      abandon();
      return;
    }
    // After any other error no class was written, so the folder is as it was.
    for (MarkFile file : files) {
      if (!errors.isEmpty() && inherited.contains(file)) {
        file.empty();
      } else {
        file.delete();
      }
    }
  }

  /** Ends a run that was cut short. The mark stays, and now holds for this process too. */
  public void abandon() {
    files.forEach(MarkFile::empty);
  }

  static Optional<Unfinished> read(Root root, String entry) {
    if (MarkFile.lines(root, entry).equals(List.of(thisProcess()))) {
      return Optional.empty();
    }
    String message =
        "'prove' failed or was stopped on these classes, so proofs may be missing; run 'prove' or 'compile' again";
    return Optional.of(
        new Unfinished(Diagnostic.error(root.origin(entry), message), Optional.empty()));
  }

  /** Containers give out the same process ids over and over, so the start time is part of it. */
  private static String thisProcess() {
    ProcessHandle process = ProcessHandle.current();
    return "process "
        + process.pid()
        + " "
        + process.info().startInstant().map(Object::toString).orElse("");
  }
}
