package dev.bml.attributes;

/** A Java, ghost or model field. The owner is the class that declares it. */
public record FieldRef(String owner, String name, Type type) {}
