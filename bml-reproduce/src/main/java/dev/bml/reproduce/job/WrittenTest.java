package dev.bml.reproduce.job;

import java.io.Serializable;

/**
 * The source of a test class that has no name yet.
 *
 * @param stem what its name begins with
 * @param source with {@link #NAME} wherever the name belongs
 */
public record WrittenTest(String packageName, String stem, String source) implements Serializable {
  /** No source has this character, since all that is not printable is escaped. */
  public static final String NAME = "\0";
}
