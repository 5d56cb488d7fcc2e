/** Anneals the base matrix of a quasi-cyclic code. Start from {@code BaseDesigner}. */
@NullMarked
package org.ldpcfit.optimizer.internal.base;

import org.jspecify.annotations.NullMarked;
