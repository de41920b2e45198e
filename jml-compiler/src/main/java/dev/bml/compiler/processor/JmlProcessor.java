package dev.bml.compiler.processor;

import com.sun.source.util.JavacTask;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/**
 * Embeds BML in the class files that javac writes. It looks at no annotation and claims none: being
 * a processor only gets it started, and gives it javac's output folder and class path.
 */
@SupportedAnnotationTypes("*")
@SupportedOptions({JmlProcessor.SPEC_ROOTS, JmlProcessor.ACCEPT_SPACED_COMMENTS})
public final class JmlProcessor extends AbstractProcessor {
  static final String SPEC_ROOTS = "bml.specRoots";
  static final String ACCEPT_SPACED_COMMENTS = "bml.acceptSpacedComments";

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    try {
      JavacTask.instance(environment).addTaskListener(new AfterGeneration(environment));
    } catch (IllegalArgumentException e) {
      environment
          .getMessager()
          .printMessage(
              Kind.ERROR,
              "the JML processor needs javac itself; with this compiler, remove it from the"
                  + " processor path and run 'bml compile' on the class files");
    }
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
