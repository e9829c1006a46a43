package org.patchbench.method.trigonometric;

import java.util.List;
import org.patchbench.math.Real;
import org.patchbench.method.trigonometric.net.Harmonic;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;

/** The torus without a centre circle, from the pole at s = 0 to that at s = π. */
@Key("sphere")
record ExactSphere(
        @Setting(help = "The radius.", byDefault = "1", range = KnownSurface.LENGTH, slider = "[0.1, 10]")
        Real radius) implements KnownSurface {
    @Override
    public List<Harmonic> harmonics() {
        return ExactTorus.harmonics(0, radius.value());
    }

    @Override
    public List<Real> span() {
        return Real.listOf(Math.PI, 2 * Math.PI);
    }
}
