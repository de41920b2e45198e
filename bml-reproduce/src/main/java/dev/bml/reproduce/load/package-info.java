/**
 * Loads the user's classes with their checks, and with probes that make every run end. Uses {@code
 * job}.
 */
@NullMarked
package dev.bml.reproduce.load;

import org.jspecify.annotations.NullMarked;
