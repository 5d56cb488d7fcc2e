/**
 * Designing: the one way from a request to a code, which {@link
 * org.ldpcfit.workflow.internal.design.Fitting} goes.
 */
@NullMarked
package org.ldpcfit.workflow.internal.design;

import org.jspecify.annotations.NullMarked;
