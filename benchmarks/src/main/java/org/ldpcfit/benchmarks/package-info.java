/** The measurements that the manual reports. {@code benchmarks/run} starts them. */
@NullMarked
package org.ldpcfit.benchmarks;

import org.jspecify.annotations.NullMarked;
