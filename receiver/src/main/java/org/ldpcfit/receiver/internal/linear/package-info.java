/** Complex blocks, channel operators and LMMSE solvers. Not part of the public API. */
@NullMarked
package org.ldpcfit.receiver.internal.linear;

import org.jspecify.annotations.NullMarked;
