package org.jmlspecs.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** JML's {@code diverges} clause. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Diverges {
  /** The text after the keyword; several strings are several clauses. */
  String[] value();

  /** Whether the clause follows from the others. It is checked either way. */
  boolean redundantly() default false;
}
