/** Internal. The language server, which speaks the protocol and leaves the thinking to the API. */
@NullMarked
package vdash.app.lsp;

import org.jspecify.annotations.NullMarked;
