package dev.bml.verifier.programs;

import java.nio.file.Path;
import java.util.Optional;

/** A build of the verifier. It is given one program at a time, and sees no other. */
interface Build extends AutoCloseable {
  /**
   * One reason why the program is not wholly verified, or nothing if it is. A crash or an error
   * about the input is no refusal: it is thrown. Several threads may call this at once.
   */
  Optional<String> refusal(Path source, Path classes);

  @Override
  default void close() {}
}
