/** Internal. From trees to the symbols that spell them, for text and for LaTeX alike. */
@NullMarked
package vdash.print;

import org.jspecify.annotations.NullMarked;
