/** The fair interpolant: the Loop surface through the vertices that bends least. */
@NullMarked
package org.patchbench.method.fair;

import org.jspecify.annotations.NullMarked;
