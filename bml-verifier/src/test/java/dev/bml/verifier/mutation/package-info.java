/** Changes single instructions of verified methods, and holds the verifier to what then runs. */
@NullMarked
package dev.bml.verifier.mutation;

import org.jspecify.annotations.NullMarked;
