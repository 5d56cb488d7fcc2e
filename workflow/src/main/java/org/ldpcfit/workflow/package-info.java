/** The stages joined up, and the files that keep their results. */
@NullMarked
package org.ldpcfit.workflow;

import org.jspecify.annotations.NullMarked;
