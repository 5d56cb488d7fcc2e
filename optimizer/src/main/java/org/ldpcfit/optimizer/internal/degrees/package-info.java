/** Fits an ensemble under min{φ_S, η⁻¹}. Start from {@code Designer}. */
@NullMarked
package org.ldpcfit.optimizer.internal.degrees;

import org.jspecify.annotations.NullMarked;
