package dev.bml.compiler.processor;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.bml.attributes.BadInputException;
import dev.bml.compiler.CompilerOptions;
import dev.bml.compiler.JmlCompiler;
import dev.bml.compiler.OnError;
import dev.bml.compiler.input.SourceFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** Notes what javac compiles, and compiles its JML once all class files are written. */
final class AfterGeneration implements TaskListener {
  private final ProcessingEnvironment environment;
  private final Reporter reporter;
  private final Sources sources = new Sources();
  private final Set<TypeElement> awaited = new HashSet<>();

  AfterGeneration(ProcessingEnvironment environment) {
    this.environment = environment;
    this.reporter = new Reporter(environment);
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() == TaskEvent.Kind.ANALYZE && declaresClass(event.getCompilationUnit())) {
      awaited.add(type);
    } else if (event.getKind() == TaskEvent.Kind.GENERATE) {
      awaited.remove(type);
      sources.add(event.getCompilationUnit());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION && !sources.isEmpty()) {
      // A class that was analysed but not written has errors, which javac has reported.
      if (awaited.isEmpty()) {
        compile();
      } else {
        environment
            .getMessager()
            .printMessage(Kind.NOTE, "JML was not compiled, since javac did not write all classes");
      }
    }
  }

  /** A package-info file is analysed too, but may have no class file. */
  private static boolean declaresClass(CompilationUnitTree unit) {
    return !unit.getSourceFile().getName().matches(".*(package|module)-info\\.java");
  }

  private void compile() {
    try {
      Locations locations = new Locations(environment);
      List<Path> specRoots = specRoots();
      List<Path> files = sources.withStubs(specRoots);
      Charset encoding = sources.encoding();
      CompilerOptions options =
          CompilerOptions.builder(files, locations.classes())
              .locator(locations::rootOf)
              .encoding(encoding)
              .onError(OnError.MARK_FOLDER)
              .acceptSpacedComments(acceptsSpacedComments())
              .build();
      reporter.report(SourceFiles.skippedIn(specRoots), sources, files, encoding);
      reporter.report(JmlCompiler.compile(options).diagnostics(), sources, files, encoding);
    } catch (BadInputException e) {
      reporter.error(e.diagnostic().file() + ": " + e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      reporter.error("JML was not compiled: " + e.getMessage());
    } catch (RuntimeException e) {
      // Otherwise javac would take the blame, and ask for a bug report of its own.
      reporter.error("JML was not compiled, through a fault of the JML compiler: " + e);
    }
  }

  private List<Path> specRoots() {
    String given = environment.getOptions().get(JmlProcessor.SPEC_ROOTS);
    if (given == null) {
      return sources.conventionalSpecRoots();
    }
    List<Path> roots =
        Pattern.compile(File.pathSeparator).splitAsStream(given).map(Path::of).toList();
    for (Path root : roots) {
      if (!Files.isDirectory(root)) {
        throw new BadInputException(
            root.toString(), "-A" + JmlProcessor.SPEC_ROOTS + " names no folder");
      }
    }
    return roots;
  }

  private boolean acceptsSpacedComments() {
    String value =
        environment.getOptions().getOrDefault(JmlProcessor.ACCEPT_SPACED_COMMENTS, "false");
    if (value != null && !value.equals("true") && !value.equals("false")) {
      throw new BadInputException(
          "-A" + JmlProcessor.ACCEPT_SPACED_COMMENTS,
          "expected true or false, not '" + value + "'");
    }
    return !"false".equals(value);
  }
}
