/** The nonlinear half of a receiver: demodulation and decoding. Not part of the public API. */
@NullMarked
package org.ldpcfit.receiver.internal.decode;

import org.jspecify.annotations.NullMarked;
