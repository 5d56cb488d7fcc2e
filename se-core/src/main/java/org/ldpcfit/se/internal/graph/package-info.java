/** The shapes of base matrices, which both their search and their lifting rely on. */
@NullMarked
package org.ldpcfit.se.internal.graph;

import org.jspecify.annotations.NullMarked;
