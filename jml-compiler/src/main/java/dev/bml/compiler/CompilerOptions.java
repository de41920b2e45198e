package dev.bml.compiler;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What to compile.
 *
 * @param sources source roots or single files, both {@code .java} and {@code .jml}
 * @param classes the folder of the sources' class files, which are changed in place
 * @param classPath the jars and folders that the sources were compiled against
 * @param specRoots more folders of {@code .jml} files; one that does not exist is passed over
 * @param acceptSpacedComments whether a comment counts as JML despite a space before its @
 * @param library whether this is the build of the bundled JDK contracts
 * @param locator gives the jar or folder that holds a resource which the class path lacks
 * @param cache a folder that lets a run see that there is nothing to do; not for use with a locator
 * @param jdk the folder of the JDK whose classes the clauses name, or null for the running one
 * @param onError what becomes of the classes if there is an error
 */
public record CompilerOptions(
    List<Path> sources,
    Path classes,
    List<Path> classPath,
    List<Path> specRoots,
    Charset encoding,
    boolean acceptSpacedComments,
    boolean library,
    Function<String, Optional<Path>> locator,
    @Nullable Path cache,
    @Nullable Path jdk,
    OnError onError) {

  public CompilerOptions {
    sources = List.copyOf(sources);
    classPath = List.copyOf(classPath);
    specRoots = List.copyOf(specRoots);
  }

  /** With the running JDK, and no change after an error. */
  public CompilerOptions(
      List<Path> sources,
      Path classes,
      List<Path> classPath,
      List<Path> specRoots,
      Charset encoding,
      boolean acceptSpacedComments,
      boolean library,
      Function<String, Optional<Path>> locator,
      @Nullable Path cache) {
    this(
        sources,
        classes,
        classPath,
        specRoots,
        encoding,
        acceptSpacedComments,
        library,
        locator,
        cache,
        null,
        OnError.CHANGE_NOTHING);
  }

  public static Builder builder(List<Path> sourceRootsOrFiles, Path classes) {
    return new Builder(sourceRootsOrFiles, classes);
  }

  /** Starts from UTF-8, an empty class path and no other option. */
  public static final class Builder {
    private final List<Path> sources;
    private final Path classes;
    private List<Path> classPath = List.of();
    private List<Path> specRoots = List.of();
    private Charset encoding = StandardCharsets.UTF_8;
    private boolean acceptSpacedComments;
    private boolean library;
    private @Nullable Path cache;
    private @Nullable Path jdk;
    private OnError onError = OnError.CHANGE_NOTHING;
    private Function<String, Optional<Path>> locator = resource -> Optional.empty();

    private Builder(List<Path> sources, Path classes) {
      this.sources = sources;
      this.classes = classes;
    }

    public Builder classPath(List<Path> classPath) {
      this.classPath = classPath;
      return this;
    }

    public Builder specRoots(List<Path> specRoots) {
      this.specRoots = specRoots;
      return this;
    }

    public Builder encoding(Charset encoding) {
      this.encoding = encoding;
      return this;
    }

    public Builder acceptSpacedComments(boolean acceptSpacedComments) {
      this.acceptSpacedComments = acceptSpacedComments;
      return this;
    }

    public Builder library(boolean library) {
      this.library = library;
      return this;
    }

    public Builder locator(Function<String, Optional<Path>> locator) {
      this.locator = locator;
      return this;
    }

    public Builder cache(@Nullable Path cache) {
      this.cache = cache;
      return this;
    }

    public Builder jdk(@Nullable Path jdk) {
      this.jdk = jdk;
      return this;
    }

    public Builder onError(OnError onError) {
      this.onError = onError;
      return this;
    }

    public CompilerOptions build() {
      return new CompilerOptions(
          sources,
          classes,
          classPath,
          specRoots,
          encoding,
          acceptSpacedComments,
          library,
          locator,
          cache,
          jdk,
          onError);
    }
  }
}
