package org.patchbench.method.trigonometric.basis;

import java.util.stream.IntStream;

/** The ordinates of cos(ku + lv) and sin(ku + lv), or of cosh and sinh, found as products of exponentials. */
public final class Mode {
    public final double[] cos;
    public final double[] sin;

    private Mode(double[] cos, double[] sin) {
        this.cos = cos;
        this.sin = sin;
    }

    public static Mode of(int k, int l, TriangleBasis basis) {
        if (basis.kind() == Kind.TRIGONOMETRIC) {
            return exponential(k, l, basis);
        }
        // Products of cosh and sinh would cancel badly; those of real exponentials do not.
        double[] rising = exponential(k, l, basis).cos;
        double[] falling = exponential(-k, -l, basis).cos;
        return new Mode(sum(0.5, rising, 0.5, falling), sum(0.5, rising, -0.5, falling));
    }

    /**
     * The real and imaginary parts of exp(I(ku + lv)), where I is the imaginary unit, or 1 in the hyperbolic kind. Since
     * u + v + w = α, the middle one of the multipliers of u, w and v leaves only a constant factor.
     */
    private static Mode exponential(int k, int l, TriangleBasis basis) {
        int[] multipliers = {k, 0, l};
        int middle = Math.max(Math.min(k, l), Math.min(Math.max(k, l), 0));
        Mode mode = new Mode(new double[1], new double[1]);
        mode.set(0, basis.kind(), middle * basis.alpha(), 1);
        for (int variable = 0; variable < 3; variable++) {
            int excess = multipliers[variable] - middle;
            for (int i = 0; i < Math.abs(excess); i++) {
                mode = mode.times(linear(2 * variable, Integer.signum(excess), basis), basis);
            }
        }
        return new Mode(basis.elevated(mode.cos), basis.elevated(mode.sin));
    }

    /** The seven ordinates of exp(±Ix), where x is the variable of the given corner node. */
    private static Mode linear(int corner, int direction, TriangleBasis basis) {
        Kind kind = basis.kind();
        double angle = direction * basis.alpha();
        Mode mode = new Mode(new double[] {1, 1, 1, 1, 1, 1, 1}, new double[ProductRule.GENERATORS]);
        mode.set(corner, kind, angle, 1);
        mode.set(corner + 1, kind, angle / 2, kind.cos(angle / 2));
        mode.set((corner + 5) % 6, kind, angle / 2, kind.cos(angle / 2));
        return mode;
    }

    private void set(int node, Kind kind, double angle, double divisor) {
        cos[node] = (kind == Kind.TRIGONOMETRIC ? kind.cos(angle) : StrictMath.exp(angle)) / divisor;
        sin[node] = kind == Kind.TRIGONOMETRIC ? kind.sin(angle) / divisor : 0;
    }

    private Mode times(Mode linear, TriangleBasis basis) {
        return new Mode(
                sum(1, basis.times(cos, linear.cos), -1, basis.times(sin, linear.sin)),
                sum(1, basis.times(cos, linear.sin), 1, basis.times(sin, linear.cos)));
    }

    private static double[] sum(double a, double[] first, double b, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> a * first[i] + b * second[i])
                .toArray();
    }
}
