/** The paper's figures, one short program each. {@code examples/run} starts them. */
@NullMarked
package org.ldpcfit.examples;

import org.jspecify.annotations.NullMarked;
