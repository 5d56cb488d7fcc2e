/** A request for a code, and the design that answers it. */
@NullMarked
package org.ldpcfit.optimizer;

import org.jspecify.annotations.NullMarked;
