package dev.bml.compiler.link;

import java.util.List;

/**
 * What became of the requests. Each has sites, or is dead, or is refused. A refused one may have
 * sites for some of its copies, so nothing may be written if there is a refusal.
 *
 * @param sites the sites of one method are in the order of their indexes
 * @param dead places that no run reaches, so that the compiler left no code for them: after a
 *     {@code return}, or under {@code if (false)}
 * @param refused places that are in doubt, or where no statement can stand
 */
public record Links(List<Site> sites, List<Request> dead, List<Refusal> refused) {
  public Links {
    sites = List.copyOf(sites);
    dead = List.copyOf(dead);
    refused = List.copyOf(refused);
  }

  /** An error at an offset of the source text. The message says how to fix the source. */
  public record Refusal(Request request, long offset, String message) {}
}
