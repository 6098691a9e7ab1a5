/** Internal. Solving holes, and matching rules against trees. Nothing here is trusted. */
@NullMarked
package vdash.unify;

import org.jspecify.annotations.NullMarked;
