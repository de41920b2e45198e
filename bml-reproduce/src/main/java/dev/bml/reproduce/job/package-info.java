/** What the two JVMs send each other. Uses no other package of this module. */
@NullMarked
package dev.bml.reproduce.job;

import org.jspecify.annotations.NullMarked;
