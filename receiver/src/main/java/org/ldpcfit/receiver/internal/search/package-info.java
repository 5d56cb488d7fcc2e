/** Finds the SNR that a code needs, with its interval. Start from {@code SnrFinder}. */
@NullMarked
package org.ldpcfit.receiver.internal.search;

import org.jspecify.annotations.NullMarked;
