package org.patchbench.method.trigonometric;

import java.util.List;
import org.patchbench.math.Real;
import org.patchbench.method.trigonometric.net.Harmonic;

/** A surface in s and t that lies in the patches' space, and so has an exact control net. */
sealed interface KnownSurface extends Source permits ExactTorus, ExactSphere, Cyclide, FormulaSurface, SeriesSurface {
    String LENGTH = "[1e-30, 1e30]";
    String SPAN_HELP = "How far s and t run from the origin, such as [pi, 2pi] for a surface with two poles.";

    List<Harmonic> harmonics();

    /** How far s and t run over the whole surface. */
    default List<Real> span() {
        return Real.listOf(2 * Math.PI, 2 * Math.PI);
    }
}
