/**
 * Measuring: an {@link org.ldpcfit.workflow.measure.Experiment}, and the {@link
 * org.ldpcfit.workflow.measure.Curve} of error counts that it gives.
 */
@NullMarked
package org.ldpcfit.workflow.measure;

import org.jspecify.annotations.NullMarked;
