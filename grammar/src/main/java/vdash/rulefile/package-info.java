/** Internal. Reads {@code .rules} files, the bundled ones and users' alike. */
@NullMarked
package vdash.rulefile;

import org.jspecify.annotations.NullMarked;
