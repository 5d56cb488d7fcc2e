/** What is sent, and its least mean square error in Gaussian noise. */
@NullMarked
package org.ldpcfit.se.internal.signal;

import org.jspecify.annotations.NullMarked;
