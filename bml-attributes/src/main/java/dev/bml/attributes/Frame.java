package dev.bml.attributes;

import java.util.List;

/** The locations of an {@code assignable}, {@code accessible} or {@code loop_modifies} clause. */
public record Frame(List<Location> locations, Span span) {
  public Frame {
    locations = List.copyOf(locations);
  }
}
