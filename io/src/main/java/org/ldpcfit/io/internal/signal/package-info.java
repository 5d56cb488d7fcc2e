/** Files of bits, of LLRs and of constellation points. */
@NullMarked
package org.ldpcfit.io.internal.signal;

import org.jspecify.annotations.NullMarked;
