/** What the other modules share with this one. It is no part of the public surface. */
@NullMarked
package org.ldpcfit.code.internal;

import org.jspecify.annotations.NullMarked;
