package dev.bml.attributes.format;

/** The numbers that open each variant of a sealed type. A number never changes. */
final class Tags {
  // Expressions: constants from 1, variables from 16, heap from 32, operators from 48, JML from 64.
  static final int FALSE = 1;
  static final int TRUE = 2;
  static final int INTEGER = 3;
  static final int FLOAT = 4;
  static final int STRING = 5;
  static final int NULL = 6;
  static final int CLASS_LITERAL = 7;
  static final int TYPE_LITERAL = 8;
  static final int NAMED_CONSTANT = 9;
  static final int THIS = 16;
  static final int PARAMETER = 17;
  static final int LOCAL = 18;
  static final int GHOST = 19;
  static final int BOUND = 20;
  static final int RESULT = 21;
  static final int THROWN = 22;
  static final int STACK = 23;
  static final int STACK_SIZE = 24;
  static final int COUNT = 25;
  static final int FIELD = 32;
  static final int LENGTH = 33;
  static final int ELEMENT = 34;
  static final int CALL = 35;
  static final int NEW = 36;
  static final int ARRAY_LITERAL = 37;
  static final int NEW_ARRAY = 38;
  static final int UNARY = 48;
  static final int BINARY = 49;
  static final int CONDITIONAL = 50;
  static final int CAST = 51;
  static final int INSTANCE_OF = 52;
  static final int CONCAT = 53;
  static final int OLD = 64;
  static final int AT_LOOP_ENTRY = 65;
  static final int QUANTIFIED = 66;
  static final int LET = 67;
  static final int FRESH = 68;
  static final int TYPE_OF = 69;
  static final int ELEMENT_TYPE = 70;
  static final int NON_NULL_ELEMENTS = 71;
  static final int NOT_MODIFIED = 72;
  static final int INVARIANT_FOR = 73;
  static final int UNMODELLED = 74;
  static final int OPERATION = 75;
  static final int LOCATIONS = 76;
  static final int AT_LABEL = 77;

  static final int LOCATION_EVERYTHING = 1;
  static final int LOCATION_FIELD = 2;
  static final int LOCATION_ALL_FIELDS = 3;
  static final int LOCATION_ALL_STATICS = 4;
  static final int LOCATION_ELEMENTS = 5;
  static final int LOCATION_LOCAL = 6;
  static final int LOCATION_MEMBERS = 7;

  static final int CODE_NONE = 0;
  static final int CODE_POINTS = 1;
  static final int CODE_POINTS_AND_CASTS = 2;

  static final int EDGE_ENTRY = 1;
  static final int EDGE_NEXT = 2;
  static final int EDGE_JUMP = 3;
  static final int EDGE_CASE = 4;
  static final int EDGE_DEFAULT = 5;
  static final int EDGE_HANDLER = 6;
  static final int EDGE_AFTER = 7;

  static final int STATEMENT_ASSERT = 1;
  static final int STATEMENT_ASSUME = 2;
  static final int STATEMENT_ASSIGN = 3;
  static final int STATEMENT_LOOP = 4;
  static final int STATEMENT_CHECK = 5;
  static final int STATEMENT_SHOW = 6;
  static final int STATEMENT_USE = 7;
  static final int STATEMENT_HAVOC = 8;
  static final int STATEMENT_HALT = 9;
  static final int STATEMENT_LABEL = 10;
  static final int STATEMENT_BLOCK_END = 11;

  static final int STEP_DO = 1;
  static final int STEP_IF = 2;
  static final int STEP_WHILE = 3;
  static final int STEP_RETURN = 4;

  private Tags() {}
}
