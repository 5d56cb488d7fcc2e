/** Fits an ensemble under min{φ_S, η⁻¹}. Start from {@link org.ldpcfit.optimizer.Designer}. */
@NullMarked
package org.ldpcfit.optimizer;

import org.jspecify.annotations.NullMarked;
