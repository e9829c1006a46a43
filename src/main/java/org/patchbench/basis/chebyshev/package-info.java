/** The normalised B-basis of any reflection-invariant Chebyshev space. */
@NullMarked
package org.patchbench.basis.chebyshev;

import org.jspecify.annotations.NullMarked;
