/** What a comparison of codes finds. */
@NullMarked
package org.ldpcfit.receiver.comparison;

import org.jspecify.annotations.NullMarked;
