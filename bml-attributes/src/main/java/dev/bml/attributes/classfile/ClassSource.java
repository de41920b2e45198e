package dev.bml.attributes.classfile;

import dev.bml.attributes.Specification;
import java.util.List;
import java.util.Optional;

/** Where classes are found by their internal names: a class path, or a running class loader. */
public interface ClassSource {
  /** The classes to work on, as far as they can be listed beforehand. */
  List<String> inputClasses();

  /**
   * The classes of the dependencies that ship with specifications, as far as they can be listed.
   */
  default List<String> specifiedDependencies() {
    return List.of();
  }

  /** Whether the class is one to work on, and not one that those depend on. */
  boolean isInput(String internalName);

  Optional<ClassFile> find(String internalName);

  /** Whether {@link #find} takes the class from the JDK. */
  boolean isJdk(String internalName);

  /** The specification that was written for a class apart from it. */
  Optional<Specification> librarySpec(String internalName);
}
