/** What a link's matrices are: their eigenvalues, their drops, and those that a file holds. */
@NullMarked
package org.ldpcfit.se.internal.channel;

import org.jspecify.annotations.NullMarked;
