/**
 * What a code is: {@link org.ldpcfit.workflow.code.Code}, its kinds, and the files and names that
 * stand for one.
 */
@NullMarked
package org.ldpcfit.workflow.code;

import org.jspecify.annotations.NullMarked;
