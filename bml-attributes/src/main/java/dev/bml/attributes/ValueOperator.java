package dev.bml.attributes;

import java.util.List;

/**
 * The operations on sequences, sets, maps and sets of locations. The value is the first operand. An
 * index or key that the value lacks leaves the result undefined.
 */
public enum ValueOperator {
  /** The value of its operands, in order; with none, the empty one of its type. */
  OF("of", "SEQ SET MAP LOCSET", "*", 'T'),
  /** The sequence of an array's elements. */
  OF_ARRAY("of", "SEQ", "a", 'T'),
  SIZE("size", "SEQ SET MAP", "T", 'n'),
  /** By index, or by key. */
  GET("get", "SEQ MAP", "Tk", 'e'),
  /** An element of a sequence or set, or a key of a map. */
  CONTAINS("contains", "SEQ SET MAP", "Tm", 'b'),
  /** The first index of an element, or -1. */
  INDEX_OF("indexOf", "SEQ", "Te", 'n'),
  PUT("put", "SEQ MAP", "Tke", 'T'),
  /** By index, element or key. A set or map need not have it. */
  REMOVE("remove", "SEQ SET MAP", "Tk", 'T'),
  /** At the end of a sequence, or to a set. */
  ADD("add", "SEQ SET", "Te", 'T'),
  PREPEND("prepend", "SEQ", "Te", 'T'),
  INSERT("insert", "SEQ", "Tke", 'T'),
  CONCAT("append", "SEQ", "TT", 'T'),
  /** From the first index up to, but without, the second. */
  SUBSEQUENCE("subseq", "SEQ", "Tkk", 'T'),
  REVERSE("\\seq_reverse", "SEQ", "T", 'T'),
  SWAP("\\dl_seqSwap", "SEQ", "Tkk", 'T'),
  /** Whether each element occurs equally often in both. */
  PERMUTATION("\\dl_seqPerm", "SEQ", "TT", 'b'),
  /** In a map, the second operand's values win. */
  UNION("union", "SET MAP LOCSET", "TT", 'T'),
  INTERSECTION("intersect", "SET LOCSET", "TT", 'T'),
  DIFFERENCE("subtract", "SET LOCSET", "TT", 'T'),
  SUBSET("isSubsetOf", "SET LOCSET", "TT", 'b'),
  DISJOINT("\\disjoint", "SET LOCSET", "TT", 'b'),
  KEYS("keys", "MAP", "T", 's'),
  /** Whether none of the locations has been written since the earlier state. */
  NOT_ASSIGNED("\\not_assigned", "LOCSET", "T", 'b');

  private final String sourceName;
  private final String kinds;
  private final String operands;
  private final char result;

  /**
   * The letters stand for: T the value's type; k an index, or else a key or a set's element; e an
   * element, or a map's value; m an element, or a map's key; s the set of keys; n a number; b a
   * truth value; a an array; * any number of elements.
   */
  ValueOperator(String sourceName, String kinds, String operands, char result) {
    this.sourceName = sourceName;
    this.kinds = kinds;
    this.operands = operands;
    this.result = result;
  }

  /** A method's name, or a word with a backslash. */
  public String sourceName() {
    return sourceName;
  }

  public boolean appliesTo(Type.ValueType.Kind kind) {
    return List.of(kinds.split(" ")).contains(kind.name());
  }

  /** Whether it makes a value without being given one. */
  public boolean isConstructor() {
    return operands.charAt(0) != 'T';
  }

  /** Whether its second operand is a value like the first. */
  public boolean isOnTwoValues() {
    return operands.equals("TT");
  }

  /** The types of its operands, for a value of the type. Those of a constructor are not listed. */
  public List<Type> operandTypes(Type.ValueType value) {
    return isConstructor()
        ? List.of()
        : operands.chars().mapToObj(letter -> type(letter, value)).toList();
  }

  public Type resultType(Type.ValueType value) {
    return type(result, value);
  }

  private static Type type(int letter, Type.ValueType value) {
    List<Type> arguments = value.arguments();
    return switch (letter) {
      case 'k' ->
          value.kind() == Type.ValueType.Kind.SEQ ? Type.Primitive.BIGINT : arguments.get(0);
      case 'e' -> arguments.get(arguments.size() - 1);
      case 'm' -> arguments.get(0);
      case 's' -> new Type.ValueType(Type.ValueType.Kind.SET, arguments.subList(0, 1));
      case 'n' -> Type.Primitive.BIGINT;
      case 'b' -> Type.Primitive.BOOLEAN;
      default -> value;
    };
  }
}
