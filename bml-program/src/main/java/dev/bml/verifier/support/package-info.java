/** Small tools that know nothing of Java or of proofs. Uses no other package. */
@NullMarked
package dev.bml.verifier.support;

import org.jspecify.annotations.NullMarked;
