/** The charts of the commands and of the report. */
@NullMarked
package org.ldpcfit.report.internal.chart;

import org.jspecify.annotations.NullMarked;
