/** Which bits of a codeword are sent: those of a family's member, and those of 5G NR. */
@NullMarked
package org.ldpcfit.code.internal.send;

import org.jspecify.annotations.NullMarked;
