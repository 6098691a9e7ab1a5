/** Internal. Lays derivations out on a page, and writes them in the style of a LaTeX package. */
@NullMarked
package vdash.latex;

import org.jspecify.annotations.NullMarked;
