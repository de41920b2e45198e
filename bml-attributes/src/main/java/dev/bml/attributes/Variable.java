package dev.bml.attributes;

/** A bound variable or ghost local. The id tells apart the variables of one member. */
public record Variable(int id, String name, Type type) {}
