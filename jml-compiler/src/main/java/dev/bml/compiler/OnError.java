package dev.bml.compiler;

/** What a run leaves in the folder of classes when the JML has errors. */
public enum OnError {
  /** The folder stays as it was, with whatever contracts an earlier run embedded. */
  CHANGE_NOTHING,

  /** No class changes, and the folder is marked so that verification refuses it. */
  MARK_FOLDER,

  /**
   * The folder is marked as well, but the files without errors have their contracts embedded. If an
   * error belongs to no source file, this is {@link #MARK_FOLDER}.
   */
  EMBED_THE_REST
}
