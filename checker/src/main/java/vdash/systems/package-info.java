/** Internal. The bundled rule files, which are resources of this package. */
@NullMarked
package vdash.systems;

import org.jspecify.annotations.NullMarked;
