/**
 * Channels, signals and what state evolution says about them.
 *
 * <p>The model is y = A x + n with an M×N matrix A, tr(AᴴA)/N = 1, unit-power x and snr = 1/σ².
 */
@NullMarked
package org.ldpcfit.se;

import org.jspecify.annotations.NullMarked;
