/** The pages of a job and of a comparison. */
@NullMarked
package org.ldpcfit.report.internal.page;

import org.jspecify.annotations.NullMarked;
