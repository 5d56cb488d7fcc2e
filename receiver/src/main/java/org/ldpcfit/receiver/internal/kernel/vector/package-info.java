/** The kernels that use the Vector API. Each has a plain twin in the package above. */
@NullMarked
package org.ldpcfit.receiver.internal.kernel.vector;

import org.jspecify.annotations.NullMarked;
