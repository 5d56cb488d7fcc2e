/** The tables that the commands print and save. */
@NullMarked
package org.ldpcfit.report.internal.table;

import org.jspecify.annotations.NullMarked;
