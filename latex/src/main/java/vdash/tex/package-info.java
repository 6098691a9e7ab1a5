/**
 * Internal. From a tree's pieces to LaTeX formulas, with estimates of how wide they will be set.
 */
@NullMarked
package vdash.tex;

import org.jspecify.annotations.NullMarked;
