package org.patchbench.mesh.shapes;

import java.util.List;
import java.util.Locale;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.patchbench.math.Expression;
import org.patchbench.math.Notation;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The graph z = f(x, y) of a formula, or of one of the six test functions of Franke (1979) on the unit square. */
public final class HeightField implements ExactSurface {
    /** The help of a setting that holds one. */
    public static final String HELP =
            "The height z as a formula in x and y, or one of Franke's functions franke1 to franke6.";

    private static final List<String> FRANKE = List.of(
            "0.75 exp(-((9x-2)^2+(9y-2)^2)/4) + 0.75 exp(-(9x+1)^2/49-(9y+1)/10)"
                    + " + 0.5 exp(-((9x-7)^2+(9y-3)^2)/4) - 0.2 exp(-(9x-4)^2-(9y-7)^2)",
            "(tanh(9y-9x)+1)/9",
            "(1.25+cos(5.4y))/(6(1+(3x-1)^2))",
            "exp(-81/16((x-0.5)^2+(y-0.5)^2))/3",
            "exp(-81/4((x-0.5)^2+(y-0.5)^2))/3",
            "sqrt(64-81((x-0.5)^2+(y-0.5)^2))/9-0.5");

    private static final DSFactory SLOPES = new DSFactory(2, 1);
    private static final int MAX_STEPS = 40;
    /** A foot that would move by this share of its distance is found: that changes the distance by the square. */
    private static final double SETTLED = 1e-5;

    private final Expression height;

    /** Refuses a formula that cannot be read. */
    public HeightField(String formula) {
        String name = formula.strip().toLowerCase(Locale.ROOT).replaceFirst("^franke$", "franke1");
        try {
            String text = name.matches("franke[1-6]") ? FRANKE.get(name.charAt(6) - '1') : Notation.rightSide(formula);
            height = Expression.parse(text, "x", "y").withLastFixed();
        } catch (InputException invalid) {
            throw (name.startsWith("frank")
                            ? new InputException(
                                    "Franke's functions are franke1 to franke6, not " + Words.quoted(formula))
                            : invalid)
                    .in("formula");
        }
    }

    /** It is not finite where the formula has no value. */
    public double height(double x, double y) {
        return height.evaluate(x, y);
    }

    /**
     * The point above a site.
     *
     * @throws InputException if the formula has no value there
     */
    public Vec3 above(double x, double y) {
        Vec3 point = new Vec3(x, y, height(x, y));
        if (!point.isFinite()) {
            throw new InputException("the formula has no finite value at x = " + Words.rounded(x, 6) + ", y = "
                    + Words.rounded(y, 6) + "; change it, or keep the surface away from there");
        }
        return point;
    }

    /** The upward unit normal, or the vertical where there is none, as at the tip of a cone. */
    public Vec3 normal(Vec3 point) {
        DerivativeStructure z = height.evaluate(SLOPES.variable(0, point.x()), SLOPES.variable(1, point.y()));
        Vec3 normal = new Vec3(-z.getPartialDerivative(1, 0), -z.getPartialDerivative(0, 1), 1);
        return normal.isFinite() ? normal.unit() : Vec3.Z;
    }

    /** Slides downhill in distance from the point straight above or below, so it finds the nearest foot of a near point. */
    @Override
    public Foot nearest(Vec3 point) {
        Vec3 foot = start(point);
        Vec3 normal = normal(foot);
        for (int round = 0; round < MAX_STEPS; round++) {
            double distance = foot.distance(point);
            Vec3 step = point.minus(foot).inPlaneOf(normal);
            Vec3 next = foot;
            while (!(next.distance(point) < distance)) {
                if (step.length() <= SETTLED * distance) {
                    return new Foot(foot, normal);
                }
                next = new Vec3(
                        foot.x() + step.x(), foot.y() + step.y(), height(foot.x() + step.x(), foot.y() + step.y()));
                step = step.times(0.5);
            }
            foot = next;
            normal = normal(foot);
        }
        return new Foot(foot, normal);
    }

    /** A surface's outline may bulge past the edge of the formula's domain, as that of sqrt(x) past x = 0. */
    private Vec3 start(Vec3 point) {
        double size = 1 + Math.abs(point.x()) + Math.abs(point.y());
        for (double reach = 0; reach < size; reach = Math.max(2 * reach, 1e-12 * size)) {
            for (int direction = 0; direction < 9; direction++) {
                int across = (direction + 1) % 3 - 1;
                int up = (direction / 3 + 1) % 3 - 1;
                double x = point.x() + reach * across;
                double y = point.y() + reach * up;
                double z = height(x, y);
                if (Double.isFinite(z)) {
                    return new Vec3(x, y, z);
                }
            }
        }
        return above(point.x(), point.y());
    }
}
