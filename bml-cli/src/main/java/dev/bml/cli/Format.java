package dev.bml.cli;

/** What goes to standard output. */
enum Format {
  TEXT,
  JSON,
  SARIF
}
