/** Runs {@code ldpcfit simulate} on Apache Spark. */
@NullMarked
package org.ldpcfit.cluster;

import org.jspecify.annotations.NullMarked;
