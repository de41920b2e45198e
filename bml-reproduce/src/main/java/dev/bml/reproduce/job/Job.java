package dev.bml.reproduce.job;

import java.io.Serializable;

/**
 * One search in one method, which is named as in a report.
 *
 * @param trials how many inputs may be tried
 */
public record Job(
    Classes classes, String className, String method, String descriptor, Goal goal, int trials)
    implements Serializable {}
