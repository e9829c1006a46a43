/** The limit surfaces of Loop and of Catmull and Clark: baselines that approximate the mesh. */
@NullMarked
package org.patchbench.method.limit;

import org.jspecify.annotations.NullMarked;
