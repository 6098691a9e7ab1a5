/** Internal. Checks whole items and files, and gives each item its status. */
@NullMarked
package vdash.check;

import org.jspecify.annotations.NullMarked;
