package dev.bml.runtime.agent;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.classfile.SpecIndex;
import dev.bml.runtime.instrument.Instrumenter;
import dev.bml.runtime.record.Journal;
import dev.bml.runtime.support.Guard;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides for each class that is loaded whether it has checks, and puts them in. */
final class Transformer implements ClassFileTransformer {
  private static final String OWN_PACKAGES = "dev/bml/runtime/";

  private final AgentOptions options;
  private final Roots roots = new Roots();
  private final Map<ClassLoader, Loader> loaders = new WeakHashMap<>();

  Transformer(AgentOptions options) {
    this.options = options;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (loader == null
        || name == null
        || loader.equals(ClassLoader.getPlatformClassLoader())
        || name.startsWith(OWN_PACKAGES)
        || isExcluded(name)) {
      return null;
    }
    // The JVM drops what a transformer throws, and would then run the class unchecked.
    try {
      return checked(loader, name, domain, bytes);
    } catch (BadInputException e) {
      return refused(bytes, e.diagnostic().file() + ": " + e.getMessage());
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return refused(
          bytes,
          name
              + ".class: a fault in bml, please report it with the class file: "
              + e
              + " at "
              + Arrays.stream(e.getStackTrace()).limit(3).toList());
    }
  }

  private boolean isExcluded(String name) {
    for (Pattern pattern : options.excludes()) {
      if (pattern.matcher(name).matches()) {
        return true;
      }
    }
    return false;
  }

  private byte @Nullable [] checked(
      ClassLoader loader, String name, @Nullable ProtectionDomain domain, byte[] bytes) {
    Outline outline = Outline.of(bytes);
    Loader state = of(loader);
    LoaderClasses classes = state.classes;
    if (outline.checked()) {
      return null;
    } else if (outline.specified()) {
      classes.define(name, bytes);
    } else if (roots.listsAsSpecified(domain, name)) {
      throw SpecIndex.stripped(name + ".class");
    } else if (!isBound(classes, name, outline)) {
      return null;
    }
    Instrumenter.Result result = state.instrumenter().instrument(name, bytes).orElse(null);
    if (result == null) {
      return null;
    } else if (!seesSupport(loader)) {
      throw new BadInputException(
          name + ".class",
          "its class loader cannot see the agent's classes; let it delegate dev.bml.runtime to the system class loader, or exclude the class");
    }
    result.listing().notExecuted().forEach(Journal.get()::add);
    return result.bytes();
  }

  /** A class that has no file, such as a mock or a proxy, is bound by nothing. */
  private boolean isBound(LoaderClasses classes, String name, Outline outline) {
    return (options.settings().everyClass() && classes.isInput(name))
        || ((classes.anyHasContracts(outline.supertypes())
                || classes.anyHasContracts(outline.related()))
            && classes.hasFile(name));
  }

  private static boolean seesSupport(ClassLoader loader) {
    try {
      return Class.forName(Guard.class.getName(), false, loader) == Guard.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static byte @Nullable [] refused(byte[] bytes, String message) {
    Journal.get().error(message);
    try {
      return Instrumenter.refusing(bytes, message);
    } catch (RuntimeException unreadable) {
      // The error is recorded, and the JVM has its own say on such a class.
      return null;
    }
  }

  private Loader of(ClassLoader loader) {
    synchronized (loaders) {
      Loader state = loaders.get(loader);
      if (state == null) {
        state = new Loader(new LoaderClasses(loader, options.inputs()));
        loaders.put(loader, state);
      }
      return state;
    }
  }

  /** Most loaders never meet a contract, and need no instrumenter. */
  private final class Loader {
    final LoaderClasses classes;
    private volatile @Nullable Instrumenter instrumenter;

    Loader(LoaderClasses classes) {
      this.classes = classes;
    }

    /** Takes no lock, since it loads classes. A race only makes a second one. */
    Instrumenter instrumenter() {
      Instrumenter made = instrumenter;
      if (made == null) {
        made = new Instrumenter(classes, options.settings());
        instrumenter = made;
      }
      return made;
    }
  }
}
