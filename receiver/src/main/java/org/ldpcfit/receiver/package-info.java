/** The finite-length system. Start from {@link org.ldpcfit.receiver.Simulation}. */
@NullMarked
package org.ldpcfit.receiver;

import org.jspecify.annotations.NullMarked;
