package dev.bml.runtime.record;

/** The first field of each line in a journal's file. */
enum Entry {
  /** The version of the format. */
  VERSION,
  /** A number and a message. */
  VIOLATION,
  /** The number of a violation that a test expected. */
  EXPECTED,
  /** The message for a class that could not be given its checks. */
  ERROR,
  /** A clause and a reason. */
  NOT_EXECUTED,
  /** A clause that was evaluated. */
  EXERCISED;

  static final String CURRENT_VERSION = "1";
  static final String SUFFIX = ".bml-run";
}
