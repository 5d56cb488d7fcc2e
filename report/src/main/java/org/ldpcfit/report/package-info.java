/** Charts and the HTML report. None of it needs a display. */
@NullMarked
package org.ldpcfit.report;

import org.jspecify.annotations.NullMarked;
