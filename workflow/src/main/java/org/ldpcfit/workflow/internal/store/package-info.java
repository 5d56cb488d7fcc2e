/**
 * Storing: the keys of design files and results, the migration of their earlier versions, and the
 * lock on a file.
 */
@NullMarked
package org.ldpcfit.workflow.internal.store;

import org.jspecify.annotations.NullMarked;
