/** The kinds of code, and the files and names that they come from. */
@NullMarked
package org.ldpcfit.workflow.internal.code;

import org.jspecify.annotations.NullMarked;
