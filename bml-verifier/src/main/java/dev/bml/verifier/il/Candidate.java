package dev.bml.verifier.il;

/**
 * A guess about a loop. It is used only for as long as its own asserts hold.
 *
 * @param id stable for the same code and contracts
 * @param text how it reads in a report, or empty if it is of no interest there
 * @param costly whether it has a quantifier, and is tried only if a proof fails without it
 */
public record Candidate(String id, String text, boolean costly) {}
