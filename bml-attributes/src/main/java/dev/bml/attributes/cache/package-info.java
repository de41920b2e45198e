/** What the compiler's and the verifier's caches share: keys made of content, and checked files. */
@NullMarked
package dev.bml.attributes.cache;

import org.jspecify.annotations.NullMarked;
