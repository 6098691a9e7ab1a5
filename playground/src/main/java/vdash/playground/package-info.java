/** What the playground's worker calls: {@code vdash.api}, with its answers in JSON. */
@NullMarked
package vdash.playground;

import org.jspecify.annotations.NullMarked;
