/** Finds the cycles, light codewords and trapping sets of a matrix. */
@NullMarked
package org.ldpcfit.code.internal.inspect;

import org.jspecify.annotations.NullMarked;
