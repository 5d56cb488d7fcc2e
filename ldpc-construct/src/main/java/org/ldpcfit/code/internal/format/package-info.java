/** Parity-check matrices in files. Start from {@code CodeFiles}. */
@NullMarked
package org.ldpcfit.code.internal.format;

import org.jspecify.annotations.NullMarked;
