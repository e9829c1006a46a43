package org.patchbench.mesh.read;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.patchbench.math.Vec3;

/** An affine map that puts a part into its scene, by the images of the axes and of the origin. */
record AffineMap(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
    static final AffineMap ZERO = new AffineMap(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);
    static final AffineMap IDENTITY = new AffineMap(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);

    /** From four columns, which start {@code stride} numbers apart. */
    static AffineMap ofColumns(IntToDoubleFunction numbers, int stride) {
        double[] packed = new double[12];
        Arrays.setAll(packed, i -> numbers.applyAsDouble(i / 3 * stride + i % 3));
        return new AffineMap(Vec3.at(packed, 0), Vec3.at(packed, 1), Vec3.at(packed, 2), Vec3.at(packed, 3));
    }

    /** Scales, then turns by the quaternion (x, y, z, w), then moves. */
    static AffineMap of(Vec3 translation, double[] quaternion, Vec3 scale) {
        return new AffineMap(
                turned(Vec3.X, quaternion).times(scale.x()),
                turned(Vec3.Y, quaternion).times(scale.y()),
                turned(Vec3.Z, quaternion).times(scale.z()),
                translation);
    }

    private static Vec3 turned(Vec3 vector, double[] quaternion) {
        Vec3 axis = Vec3.at(quaternion, 0);
        double squared = axis.lengthSquared() + quaternion[3] * quaternion[3];
        return squared == 0
                ? vector
                : vector.plus(2 / squared, axis.cross(axis.cross(vector).plus(quaternion[3], vector)));
    }

    /** The map that applies the inner one first. */
    AffineMap around(AffineMap inner) {
        return new AffineMap(vector(inner.x), vector(inner.y), vector(inner.z), point(inner.origin));
    }

    AffineMap plus(double weight, AffineMap other) {
        return new AffineMap(
                x.plus(weight, other.x),
                y.plus(weight, other.y),
                z.plus(weight, other.z),
                origin.plus(weight, other.origin));
    }

    private Vec3 vector(Vec3 local) {
        return x.times(local.x()).plus(local.y(), y).plus(local.z(), z);
    }

    Vec3 point(Vec3 local) {
        return vector(local).plus(origin);
    }

    /** The unit normal, by the inverse transpose. */
    Vec3 normal(Vec3 local) {
        Vec3 normal = y.cross(z).times(local.x()).plus(local.y(), z.cross(x)).plus(local.z(), x.cross(y));
        return (mirrors() ? normal.negated() : normal).unit();
    }

    /** A mirrored part's faces must be reversed to keep facing out. */
    boolean mirrors() {
        return x.cross(y).dot(z) < 0;
    }
}
