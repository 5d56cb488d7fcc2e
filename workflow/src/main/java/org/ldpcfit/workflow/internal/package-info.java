/** The JSON of ldpcfit's files. Not part of the public API. */
@NullMarked
package org.ldpcfit.workflow.internal;

import org.jspecify.annotations.NullMarked;
