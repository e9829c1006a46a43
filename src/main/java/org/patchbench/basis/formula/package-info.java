/** Bases that a user types. */
@NullMarked
package org.patchbench.basis.formula;

import org.jspecify.annotations.NullMarked;
