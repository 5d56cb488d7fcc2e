/** How a matrix is held, and solved for its parity bits. */
@NullMarked
package org.ldpcfit.code.internal.matrix;

import org.jspecify.annotations.NullMarked;
