/** Internal. Derivations as plain trees, for output. Nothing here says that one is valid. */
@NullMarked
package vdash.proof;

import org.jspecify.annotations.NullMarked;
