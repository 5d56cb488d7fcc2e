/** Tables for the terminal, CSV and HTML. Not part of the public API. */
@NullMarked
package org.ldpcfit.report.internal;

import org.jspecify.annotations.NullMarked;
