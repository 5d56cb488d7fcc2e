/** Sends the frames of a simulation, and keeps what their intervals need. */
@NullMarked
package org.ldpcfit.receiver.internal.frames;

import org.jspecify.annotations.NullMarked;
