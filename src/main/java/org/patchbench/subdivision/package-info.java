/** Loop's and Catmull and Clark's subdivision, and the exact evaluation of their limit surfaces. */
@NullMarked
package org.patchbench.subdivision;

import org.jspecify.annotations.NullMarked;
