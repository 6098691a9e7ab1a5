/** Internal. Works out, only after a failure, which line is to blame and how to say why. */
@NullMarked
package vdash.explain;

import org.jspecify.annotations.NullMarked;
