package dev.bml.attributes;

/**
 * A Java or model method. The owner is the receiver's static class, as in an invoke instruction.
 */
public record MethodRef(String owner, Signature signature) {}
