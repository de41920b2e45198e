package dev.bml.compiler;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Specification;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.attributes.classfile.CompileMark;
import dev.bml.compiler.CompilerResult.Written;
import dev.bml.compiler.assemble.BrokenClasses;
import dev.bml.compiler.assemble.Program;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.input.JavaParser;
import dev.bml.compiler.input.SourceFiles;
import dev.bml.compiler.outline.FileOutline;
import dev.bml.compiler.outline.Outliner;
import dev.bml.compiler.parse.JmlComments;
import dev.bml.compiler.parse.Token;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.write.Bundled;
import dev.bml.compiler.write.ClassFileChecks;
import dev.bml.compiler.write.Output;
import dev.bml.compiler.write.SourceIndex;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Embeds the JML of source files in their class files. */
public final class JmlCompiler {
  private final CompilerOptions options;
  private final Log log = new Log();

  /** The {@code .java} files of the run, by their paths below a source root. */
  private final Set<String> javaFiles = new HashSet<>();

  private final SourceIndex sourceIndex = new SourceIndex(javaFiles);

  private int specifiedClasses;
  private int disabledComments;
  private @Nullable Output output;
  private @Nullable CompileMark mark;
  private Written written = Written.NOTHING;

  private JmlCompiler(CompilerOptions options) {
    this.options = options;
  }

  /** Bad input is reported in the result's diagnostics. See {@link OnError} for the files. */
  public static CompilerResult compile(CompilerOptions options) {
    Optional<CompilerCache> cache = CompilerCache.of(options);
    Optional<CompilerResult> known = cache.flatMap(CompilerCache::result);
    if (known.isPresent()) {
      return known.get();
    }
    JmlCompiler run = new JmlCompiler(options);
    try {
      run.run();
    } catch (BadInputException e) {
      run.log.add(e.diagnostic());
    }
    CompilerResult result =
        new CompilerResult(
            run.log.sorted(), run.specifiedClasses, run.disabledComments, run.written);
    if (cache.isPresent() && run.output != null && !result.hasErrors()) {
      cache.get().save(result, run.output);
    }
    return result;
  }

  private void run() {
    if (options.onError() != OnError.CHANGE_NOTHING && Files.isDirectory(options.classes())) {
      // A run that is killed early must not leave the last run's contracts to pass for its own.
      mark();
    }
    List<FileOutline> outlines = outlines();
    if (!Files.isDirectory(options.classes())) {
      log.error(options.classes().toString(), Message.NO_CLASSES);
      return;
    }
    try (ClassPath classPath =
            ClassPath.open(
                List.of(options.classes()), options.classPath(), options.locator(), options.jdk());
        ClassPath dependencies =
            ClassPath.open(List.of(), options.classPath(), options.locator())) {
      // A run over whole folders replaces the library specifications that the last one wrote.
      ClassPath withSpecs = isComplete() ? dependencies : classPath;
      Program program =
          new Program(
              classPath,
              options.classes(),
              withSpecs::librarySpec,
              sourceIndex::hasSourceOf,
              options.library(),
              log);
      ClassFileChecks checks = new ClassFileChecks(classPath);
      List<Unit> units = outlines.stream().map(program::add).toList();
      units.stream().filter(unit -> !checks.admit(unit)).forEach(program::setAside);
      checks.outOfDate(withClasses(options.classPath())).forEach(program::setAside);
      Map<String, Specification> specifications = program.compile();
      specifiedClasses = specifications.size();
      if (isComplete() && !options.library()) {
        sourceIndex.reportMissing(classPath, specifications.keySet(), options.classes(), log);
      }
      requireReadable(classPath);
      if (!log.hasErrors()) {
        write(plan(specifications, program, classPath), Set.of());
      } else if (options.onError() == OnError.EMBED_THE_REST) {
        BrokenClasses.of(log.sorted(), units, classPath.inputClasses())
            .ifPresent(
                broken -> {
                  Map<String, Specification> whole = new TreeMap<>(specifications);
                  whole.keySet().removeAll(broken);
                  write(plan(whole, program, classPath), broken);
                });
      }
    }
  }

  private CompileMark mark() {
    if (mark == null) {
      mark = CompileMark.begin(options.classes(), options.sources());
    }
    return mark;
  }

  private void write(Optional<Output> planned, Set<String> broken) {
    if (planned.isEmpty()) {
      return;
    }
    CompileMark begun = mark();
    output = planned.get();
    written = Written.SOME;
    output.write(isComplete());
    if (broken.isEmpty()) {
      begun.finish();
      written = Written.ALL;
    } else {
      begun.finishWithout(broken);
      written = Written.ALL_BUT_BROKEN;
    }
  }

  private boolean isComplete() {
    return options.sources().stream().allMatch(Files::isDirectory);
  }

  private List<Path> withClasses(List<Path> dependencies) {
    return Stream.concat(Stream.of(options.classes()), dependencies.stream()).toList();
  }

  /** Parses the files that hold any JML; most files hold none, and are only scanned. */
  private List<FileOutline> outlines() {
    List<Path> roots = new ArrayList<>(options.sources());
    options.specRoots().stream().filter(Files::exists).forEach(roots::add);
    Map<SourceFile, List<Token>> withJml = new LinkedHashMap<>();
    for (SourceFile file : SourceFiles.read(roots, options.encoding(), log)) {
      javaFiles.add(file.name());
      JmlComments comments = JmlComments.of(file, options.acceptSpacedComments(), log);
      comments.disabled().forEach(comment -> log.report(file, comment, Message.DISABLED_COMMENT));
      disabledComments += comments.disabled().size();
      if (file.isStub()
          || !comments.tokens().isEmpty()
          || file.comments().code().contains("jmlspecs")) {
        withJml.put(file, comments.tokens());
      }
    }
    return JavaParser.parse(List.copyOf(withJml.keySet()), log).stream()
        .map(
            unit ->
                Outliner.outline(
                    unit, Objects.requireNonNull(withJml.get(unit.file())), options.library(), log))
        .toList();
  }

  private void requireReadable(ClassPath classPath) {
    for (String name : classPath.inputClasses()) {
      try {
        classPath.find(name);
      } catch (BadInputException e) {
        log.add(e.diagnostic());
      }
    }
  }

  /** Empty if a class cannot take its specification. */
  private Optional<Output> plan(
      Map<String, Specification> specifications, Program program, ClassPath classPath) {
    Output planned = new Output(options.classes(), options.library());
    boolean fits = true;
    for (String name : classPath.inputClasses()) {
      try {
        ClassFile file = classPath.find(name).orElseThrow();
        Specification specification = options.library() ? null : specifications.get(name);
        if (specification != null || (file.hasBml() && sourceIndex.hasSourceOf(file.node()))) {
          planned.embed(file, specification);
        }
      } catch (BadInputException e) {
        log.add(e.diagnostic());
        fits = false;
      }
    }
    specifications.forEach(
        (name, specification) -> {
          if (options.library() || !program.isOwn(name)) {
            planned.keepApart(
                options.library() ? specification : Bundled.withoutCovered(specification, log));
          }
        });
    return fits ? Optional.of(planned) : Optional.empty();
  }
}
