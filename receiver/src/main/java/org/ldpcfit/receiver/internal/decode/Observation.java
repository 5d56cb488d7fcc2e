package org.ldpcfit.receiver.internal.decode;

import org.ldpcfit.receiver.internal.linear.ComplexMatrix;

/** What a detector hands to the demodulator: r = x + Gaussian noise of these variances. */
public record Observation(ComplexMatrix symbols, Variances variances) {}
