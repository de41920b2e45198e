package org.jmlspecs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One specification case. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
@Repeatable(Also.class)
public @interface SpecCase {
  /** What opens the case, such as {@code public normal_behavior}. */
  String header() default "";

  /** The {@code old} clauses. */
  String[] old() default {};

  /** The {@code requires} clauses. */
  String[] requires() default {};

  /** The {@code ensures} clauses. */
  String[] ensures() default {};

  /** The {@code signals} clauses. */
  String[] signals() default {};

  /** The {@code signals_only} clauses. */
  String[] signalsOnly() default {};

  /** The {@code assignable} clauses. */
  String[] assignable() default {};

  /** The {@code accessible} clauses. */
  String[] accessible() default {};

  /** The {@code measured_by} clauses. */
  String[] measuredBy() default {};

  /** The {@code diverges} clauses. */
  String[] diverges() default {};
}
