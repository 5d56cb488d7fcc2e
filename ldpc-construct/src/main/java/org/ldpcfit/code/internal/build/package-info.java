/** Builds a matrix from degrees, by PEG, or from a base matrix, by lifting. */
@NullMarked
package org.ldpcfit.code.internal.build;

import org.jspecify.annotations.NullMarked;
