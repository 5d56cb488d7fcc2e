/** The state evolution of a code together with a detector, which gives its threshold. */
@NullMarked
package org.ldpcfit.se.internal.evolution;

import org.jspecify.annotations.NullMarked;
