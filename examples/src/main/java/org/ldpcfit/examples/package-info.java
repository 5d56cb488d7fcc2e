/** The one figure of the paper that no command draws. {@code examples/run} starts it. */
@NullMarked
package org.ldpcfit.examples;

import org.jspecify.annotations.NullMarked;
