package dev.bml.reproduce.script;

import java.util.List;
import java.util.Map;

/**
 * One run of a method.
 *
 * @param setUp builds the inputs
 * @param act the call, and then perhaps a use of the lambda or stream that it returns
 * @param inputs the receiver and the arguments, by name
 * @param statics the static fields that the run may change, and that are put back after it
 */
public record Script(
    List<Step> setUp, List<Step> act, Map<String, Term> inputs, List<Cell> statics) {}
