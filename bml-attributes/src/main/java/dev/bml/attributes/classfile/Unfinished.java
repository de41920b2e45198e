package dev.bml.attributes.classfile;

import dev.bml.attributes.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A folder, or a jar packed from it, whose classes a run began to change and did not finish. Such a
 * run leaves a {@link CompileMark} or a {@link ProveMark}, and verification refuses either.
 *
 * @param refusal the error that says so
 * @param brokenClasses if known, the internal names of the only classes whose contracts are missing
 */
public record Unfinished(Diagnostic refusal, Optional<Set<String>> brokenClasses) {

  /** Whether the diagnostic is the {@link #refusal} of some folder or jar. */
  public static boolean isRefusal(Diagnostic diagnostic) {
    String file = diagnostic.file().replace('\\', '/');
    return file.endsWith(CompileMark.ENTRY) || file.endsWith(ProveMark.ENTRY);
  }

  /** Dependencies count too: a caller of a method that lost its precondition is verified. */
  static List<Unfinished> in(Archives archives) {
    List<Unfinished> found = new ArrayList<>();
    for (Archive archive : archives.all()) {
      Root root = archive.root();
      Set<String> entries = new TreeSet<>(List.of(CompileMark.ENTRY, ProveMark.ENTRY));
      entries.removeIf(entry -> !root.has(entry));
      if (archives.inputArchives().contains(archive)) {
        entries.addAll(root.list(Root.VERSIONS));
      }
      for (String entry : entries) {
        if (entry.endsWith(CompileMark.ENTRY)) {
          found.add(CompileMark.read(root, entry));
        } else if (entry.endsWith(ProveMark.ENTRY)) {
          ProveMark.read(root, entry).ifPresent(found::add);
        }
      }
    }
    return found;
  }
}
