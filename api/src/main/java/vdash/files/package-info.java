/** Internal. Paths, and text files as people save them. */
@NullMarked
package vdash.files;

import org.jspecify.annotations.NullMarked;
