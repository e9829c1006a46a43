package org.patchbench.method.trigonometric;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.math.Expression;
import org.patchbench.math.Real;
import org.patchbench.method.trigonometric.net.Harmonic;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.support.InputException;

/** The surface (x, y, z)/denominator, each typed as a trigonometric polynomial in s and t. */
@Key("formula")
record FormulaSurface(
        @Setting(help = "The x coordinate, in sines and cosines of s and t.", byDefault = "(2 + sin s) cos t")
        String x,

        @Setting(help = "The y coordinate.", byDefault = "(2 + sin s) sin t")
        String y,

        @Setting(help = "The z coordinate.", byDefault = "cos s + 0.5 sin 2t")
        String z,

        @Setting(help = "What all three are divided by; it must not vanish.", byDefault = "1")
        String denominator,

        @Setting(help = KnownSurface.SPAN_HELP, byDefault = "[2pi, 2pi]", range = "(0, 2pi]", length = "[2, 2]")
        List<Real> span)
        implements KnownSurface {
    FormulaSurface {
        span = List.copyOf(span);
        parse(x, y, z, denominator);
    }

    private static List<Expression> parse(String... texts) {
        List<Expression> parts = new ArrayList<>();
        for (String key : List.of("x", "y", "z", "denominator")) {
            parts.add(InputException.within(key, () -> Expression.parse(texts[parts.size()], "s", "t")));
        }
        return parts;
    }

    @Override
    public List<Harmonic> harmonics() {
        List<Expression> parts = parse(x, y, z, denominator);
        return FourierFit.of((s, t) ->
                parts.stream().mapToDouble(part -> part.evaluate(s, t)).toArray());
    }
}
