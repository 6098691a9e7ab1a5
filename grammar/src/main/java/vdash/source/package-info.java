/** Internal. Source text, positions in it, and what is reported about them. */
@NullMarked
package vdash.source;

import org.jspecify.annotations.NullMarked;
