/** Shared between ldpcfit's modules. Not part of the public API: it may change in any release. */
@NullMarked
package org.ldpcfit.se.internal;

import org.jspecify.annotations.NullMarked;
