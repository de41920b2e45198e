/**
 * JML's modifiers and clauses as annotations, under the names that OpenJML gives them. The compiler
 * reads them from the source, so they need not be present at run time. Uses nothing.
 */
package org.jmlspecs.annotation;
