/** Internal. One engine that runs the steps of any system's rule file. */
@NullMarked
package vdash.reduce;

import org.jspecify.annotations.NullMarked;
