package org.patchbench.method.trigonometric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patchbench.math.Real;
import org.patchbench.method.trigonometric.net.Harmonic;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;

/** A surface given by its coefficients, which is how one of the hyperbolic kind is given. */
@Key("series")
record SeriesSurface(
        @Setting(
                help = "The terms cos·cos(ks + lt) + sin·sin(ks + lt) to add up; cosh and sinh in the hyperbolic kind.",
                byDefault =
                        "[{\"k\": 1, \"cos\": [0, 0, 1], \"sin\": [1, 0, 0]}, {\"l\": 1, \"cos\": [0, 0, 1], \"sin\": [0, 1, 0]}]",
                length = "[1, 2000]")
        List<Term> terms,

        @Setting(help = KnownSurface.SPAN_HELP, byDefault = "[pi/2, pi/2]", range = "(0, 2pi]", length = "[2, 2]")
        List<Real> span)
        implements KnownSurface {

    record Term(
            @Setting(help = "The multiple of s.", byDefault = "0", range = "[-20, 20]")
            int k,

            @Setting(help = "The multiple of t.", byDefault = "0", range = "[-20, 20]")
            int l,

            @Setting(
                    help = "The cosine's factor in x, y and z, and perhaps in a common denominator.",
                    byDefault = "[0, 0, 0]",
                    length = "[3, 4]")
            List<Real> cos,

            @Setting(help = "The sine's factors.", byDefault = "[0, 0, 0]", length = "[3, 4]")
            List<Real> sin) {}

    SeriesSurface {
        terms = List.copyOf(terms);
        span = List.copyOf(span);
    }

    /** The terms of one patch over u + v + w = α, as settings. */
    static SeriesSurface of(List<Harmonic> harmonics, boolean rational, Real alpha) {
        int size = rational ? Harmonic.COORDINATES : 3;
        return new SeriesSurface(
                harmonics.stream()
                        .map(term -> new Term(
                                term.k(),
                                term.l(),
                                Real.listOf(Arrays.copyOf(term.cos(), size)),
                                Real.listOf(Arrays.copyOf(term.sin(), size))))
                        .toList(),
                List.of(alpha, alpha));
    }

    @Override
    public List<Harmonic> harmonics() {
        List<Harmonic> harmonics = new ArrayList<>();
        for (Term term : terms) {
            harmonics.add(new Harmonic(term.k, term.l, padded(term.cos), padded(term.sin)));
        }
        if (terms.stream().allMatch(term -> term.cos.size() == 3 && term.sin.size() == 3)) {
            harmonics.add(new Harmonic(0, 0, new double[] {0, 0, 0, 1}, new double[4]));
        }
        return harmonics;
    }

    private static double[] padded(List<Real> factors) {
        return Arrays.copyOf(Real.values(factors), Harmonic.COORDINATES);
    }
}
