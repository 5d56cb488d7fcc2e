/** The one place where files are opened, decoded and written. Not part of the public API. */
@NullMarked
package org.ldpcfit.io.internal;

import org.jspecify.annotations.NullMarked;
