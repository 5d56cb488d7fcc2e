/** Parity-check matrices: how to build, examine and encode with them. Indices count from 0. */
@NullMarked
package org.ldpcfit.code;

import org.jspecify.annotations.NullMarked;
