package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Looks for whatever would make a verdict on the inputs of a class path incomplete or misleading.
 */
final class Audit {
  private final ClassPath classPath;
  private final Archives archives;
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  Audit(ClassPath classPath, Archives archives) {
    this.classPath = classPath;
    this.archives = archives;
  }

  List<Diagnostic> run() {
    attempt(() -> classPath.unfinished().forEach(each -> found.add(each.refusal())));
    for (Archive archive : archives.inputArchives()) {
      attempt(() -> index(archive));
      attempt(() -> unusedVersions(archive.root()));
    }
    Map<Archive.Entry, Archive> first = new HashMap<>();
    for (Archives.Input input : archives.inputs()) {
      attempt(() -> hidden(input, first.computeIfAbsent(input.entry(), entry -> input.archive())));
    }
    Links links = new Links(classPath);
    for (String name : classPath.inputClasses()) {
      attempt(() -> specification(classPath.find(name).orElseThrow(), links));
    }
    return List.copyOf(found);
  }

  private void index(Archive archive) {
    Set<String> absent = new TreeSet<>(archive.listed());
    if (absent.isEmpty()) {
      return;
    }
    for (Archive.Entry entry : archive.entries("")) {
      if (absent.remove(entry.path())) {
        attempt(
            () -> {
              ClassFile file = archive.read(entry.path(), entry.className());
              if (!file.hasBml()) {
                throw SpecIndex.stripped(file.origin());
              }
            });
      }
    }
    if (!absent.isEmpty()) {
      String others = absent.size() == 1 ? " is" : " and " + (absent.size() - 1) + " more are";
      warn(
          archive.root(),
          absent.iterator().next()
              + others
              + " listed as specified in "
              + SpecIndex.FOLDER
              + " but not here; if a tool renamed classes, their specifications were stripped or are stale");
    }
  }

  private void unusedVersions(Root root) {
    boolean hasVersions = root.list(Root.VERSIONS).stream().anyMatch(Archive::isClass);
    if (hasVersions && !root.isMultiRelease()) {
      warn(
          root,
          "the classes in "
              + Root.VERSIONS
              + " are passed over, as a JVM would: the manifest lacks Multi-Release: true");
    }
  }

  private void hidden(Archives.Input input, Archive winner) {
    String path = input.entry().path();
    Root root = input.archive().root();
    if (ClassPath.isReserved(input.entry().className())) {
      throw new BadInputException(
          root.origin(path), "only the JDK may define classes in the packages java.*");
    }
    if (!winner.equals(input.archive())
        && !Arrays.equals(
            root.read(path, ClassFile.MAX_BYTES), winner.root().read(path, ClassFile.MAX_BYTES))) {
      throw new BadInputException(
          root.origin(path),
          "another class of this name is in "
              + winner.root().path()
              + "; verify the two separately");
    }
  }

  private void specification(ClassFile file, Links links) {
    Optional<String> missing = file.specification().flatMap(links::missing);
    if (missing.isPresent()) {
      throw new BadInputException(
          file.origin(),
          "the specification names "
              + missing.get()
              + ", which is not on the class path; add it, or if a tool has renamed or removed it, the specification is stale");
    }
  }

  private void warn(Root root, String message) {
    found.add(
        new Diagnostic(Diagnostic.Severity.WARNING, root.path().toString(), 0, 0, 0, message));
  }

  private void attempt(Runnable check) {
    try {
      check.run();
    } catch (BadInputException e) {
      found.add(e.diagnostic());
    }
  }
}
