package dev.bml.compiler.syntax;

import static dev.bml.attributes.Type.ValueType.Kind.LOCSET;
import static dev.bml.attributes.Type.ValueType.Kind.MAP;
import static dev.bml.attributes.Type.ValueType.Kind.SEQ;
import static dev.bml.attributes.ValueOperator.CONCAT;
import static dev.bml.attributes.ValueOperator.CONTAINS;
import static dev.bml.attributes.ValueOperator.DIFFERENCE;
import static dev.bml.attributes.ValueOperator.DISJOINT;
import static dev.bml.attributes.ValueOperator.GET;
import static dev.bml.attributes.ValueOperator.INDEX_OF;
import static dev.bml.attributes.ValueOperator.INTERSECTION;
import static dev.bml.attributes.ValueOperator.OF;
import static dev.bml.attributes.ValueOperator.OF_ARRAY;
import static dev.bml.attributes.ValueOperator.PERMUTATION;
import static dev.bml.attributes.ValueOperator.PUT;
import static dev.bml.attributes.ValueOperator.REMOVE;
import static dev.bml.attributes.ValueOperator.REVERSE;
import static dev.bml.attributes.ValueOperator.SIZE;
import static dev.bml.attributes.ValueOperator.SUBSEQUENCE;
import static dev.bml.attributes.ValueOperator.SUBSET;
import static dev.bml.attributes.ValueOperator.SWAP;
import static dev.bml.attributes.ValueOperator.UNION;

import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import java.util.List;

/**
 * KeY's words for the operations on values, each with the operation and the kind of value that it
 * is about.
 */
public enum ValueWord {
  SEQ_EMPTY(OF, SEQ, "\\seq_empty"),
  SEQ_SINGLETON(OF, SEQ, "\\seq_singleton \\seq \\dl_seqSingleton"),
  ARRAY_TO_SEQ(OF_ARRAY, SEQ, "\\dl_array2seq \\array2seq"),
  SEQ_LENGTH(SIZE, SEQ, "\\seq_length \\dl_seqLen"),
  SEQ_GET(GET, SEQ, "\\seq_get"),
  SEQ_INDEX_OF(INDEX_OF, SEQ, "\\seq_indexOf \\indexOf"),
  SEQ_CONTAINS(CONTAINS, SEQ, "\\contains"),
  SEQ_CONCAT(CONCAT, SEQ, "\\seq_concat"),
  SEQ_SUB(SUBSEQUENCE, SEQ, "\\seq_sub"),
  SEQ_UPDATE(PUT, SEQ, "\\seq_upd \\seq_put"),
  SEQ_REVERSE(REVERSE, SEQ, "\\seq_reverse"),
  SEQ_PERMUTATION(PERMUTATION, SEQ, "\\dl_seqPerm"),
  SEQ_SWAP(SWAP, SEQ, "\\dl_seqSwap"),
  SEQ_REMOVE(REMOVE, SEQ, "\\dl_seqRemove"),
  MAP_EMPTY(OF, MAP, "\\map_empty"),
  IN_DOMAIN(CONTAINS, MAP, "\\in_domain"),
  MAP_GET(GET, MAP, "\\map_get"),
  MAP_UPDATE(PUT, MAP, "\\map_update"),
  MAP_REMOVE(REMOVE, MAP, "\\map_remove"),
  MAP_SIZE(SIZE, MAP, "\\map_size"),
  MAP_OVERRIDE(UNION, MAP, "\\map_override"),
  EMPTY(OF, LOCSET, "\\empty"),
  SET_UNION(UNION, LOCSET, "\\set_union"),
  INTERSECT(INTERSECTION, LOCSET, "\\intersect"),
  SET_MINUS(DIFFERENCE, LOCSET, "\\set_minus"),
  IS_SUBSET(SUBSET, LOCSET, "\\subset"),
  ARE_DISJOINT(DISJOINT, LOCSET, "\\disjoint");

  private final ValueOperator operator;
  private final Type.ValueType.Kind kind;
  private final String spellings;

  ValueWord(ValueOperator operator, Type.ValueType.Kind kind, String spellings) {
    this.operator = operator;
    this.kind = kind;
    this.spellings = spellings;
  }

  public ValueOperator operator() {
    return operator;
  }

  public Type.ValueType.Kind kind() {
    return kind;
  }

  /** The usual spelling first. */
  public List<String> spellings() {
    return List.of(spellings.split(" ", -1));
  }

  /** Whether it stands without parentheses. */
  public boolean isConstant() {
    return this == SEQ_EMPTY || this == MAP_EMPTY || this == EMPTY;
  }
}
