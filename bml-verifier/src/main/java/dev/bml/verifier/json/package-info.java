/** Results as JSON, for the reports and the cache. Uses {@code result}. */
@NullMarked
package dev.bml.verifier.json;

import org.jspecify.annotations.NullMarked;
