/**
 * Readers for a user's own channel or constellation. Every failure is a {@code BadInputException}.
 */
@NullMarked
package org.ldpcfit.io;

import org.jspecify.annotations.NullMarked;
