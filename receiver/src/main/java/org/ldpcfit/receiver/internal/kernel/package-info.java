/** The hot loops, with and without the Vector API. Not part of the public API. */
@NullMarked
package org.ldpcfit.receiver.internal.kernel;

import org.jspecify.annotations.NullMarked;
