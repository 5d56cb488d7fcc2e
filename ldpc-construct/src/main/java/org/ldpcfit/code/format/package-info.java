/** Parity-check matrices in files. Start from {@link org.ldpcfit.code.format.CodeFiles}. */
@NullMarked
package org.ldpcfit.code.format;

import org.jspecify.annotations.NullMarked;
