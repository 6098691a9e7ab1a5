/**
 * The public Java API: read, check and render derivations. Start at {@link vdash.api.Vdash}.
 *
 * <p>This package keeps working from one release to the next. Every other package is internal.
 */
@NullMarked
package vdash.api;

import org.jspecify.annotations.NullMarked;
