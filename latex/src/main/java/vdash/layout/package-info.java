/** Internal. Fits derivations to a width, for the page and the terminal alike. */
@NullMarked
package vdash.layout;

import org.jspecify.annotations.NullMarked;
