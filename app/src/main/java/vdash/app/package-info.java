/** Internal. The command line. */
@NullMarked
package vdash.app;

import org.jspecify.annotations.NullMarked;
