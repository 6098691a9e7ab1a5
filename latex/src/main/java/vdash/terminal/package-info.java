/** Internal. Draws derivations with characters. */
@NullMarked
package vdash.terminal;

import org.jspecify.annotations.NullMarked;
