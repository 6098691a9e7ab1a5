/**
 * Internal. Reads {@code .deriv} files into items whose lines have been resolved, but not checked.
 */
@NullMarked
package vdash.deriv;

import org.jspecify.annotations.NullMarked;
