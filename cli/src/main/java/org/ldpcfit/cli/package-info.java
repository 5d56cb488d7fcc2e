/**
 * Parses arguments, calls the library and prints. One file is one command, or one group of flags.
 */
@NullMarked
package org.ldpcfit.cli;

import org.jspecify.annotations.NullMarked;
