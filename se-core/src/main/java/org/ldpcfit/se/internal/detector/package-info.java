/** The state evolution of detectors: what SINR each gives for what it hears of the symbols. */
@NullMarked
package org.ldpcfit.se.internal.detector;

import org.jspecify.annotations.NullMarked;
