package org.patchbench.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.patchbench.settings.Field;

/**
 * One kind of measurement.
 *
 * @param key its name in JSON, CSV and on the command line
 */
public record Metric(String key, String title, String help, Best best) {
    /** How the best of several values is judged. */
    public enum Best {
        LOWEST,
        /** The value describes a surface without ranking it. */
        NONE
    }

    public static final Metric POSITION_GAP =
            lowest("positionGap", "Position gap", "The largest distance between two patches along their edge.");
    public static final Metric NORMAL_JUMP = lowest(
            "normalJump",
            "Normal jump",
            "The largest angle between two patches' normals along their edge, in radians. Creases are left out.");
    public static final Metric CURVATURE_JUMP = lowest(
            "curvatureJump",
            "Curvature jump",
            "The largest difference between two patches' shape operators along their edge (Frobenius norm). Creases are left out.");
    public static final Metric FOLDS = lowest("folds", "Folds", "The number of faces in which the normal turns over.");
    public static final Metric AREA = unranked("area", "Area", "The area of the surface.");
    public static final Metric VOLUME = unranked("volume", "Volume", "The signed volume inside a closed surface.");
    public static final Metric BENDING_ENERGY =
            lowest("bendingEnergy", "Bending energy", "The integral of κ₁² + κ₂²; 8π on a sphere of any size.");
    public static final Metric TOTAL_CURVATURE = unranked(
            "totalCurvature",
            "Total curvature",
            "The integral of the Gaussian curvature; 4π(1 − genus) on a closed, smooth surface.");
    public static final Metric MEDIAN_BENDING_ENERGY = lowest(
            "medianBendingEnergy",
            "Median bending",
            "The bending energy of the median face. A few folds hardly change it.");
    public static final Metric MEDIAN_CURVATURE_JUMP = lowest(
            "medianCurvatureJump",
            "Median jump",
            "The curvature jump of the median edge, as a root mean square along it. A few folds hardly change it.");
    public static final Metric MESH_DISTANCE = unranked(
            "meshDistance",
            "Mesh distance",
            "The farthest that a patch strays from its face, as a share of that face's longest edge. Above 1.5 it is a bulge.");
    public static final Metric INTERSECTIONS = lowest(
            "intersections",
            "Intersections",
            "The number of faces whose patch passes through another that it does not touch.");
    public static final Metric MENDED = unranked(
            "mended",
            "Mended",
            "The number of faces that the method changed to take out folds. They are fairer for it.");
    public static final Metric MAX_ERROR =
            lowest("maxError", "Max error", "The largest distance from the surface to the reference.");
    public static final Metric RMS_ERROR =
            lowest("rmsError", "RMS error", "The root mean square, by area, of the distance to the reference.");
    public static final Metric NORMAL_ERROR = lowest(
            "normalError",
            "Normal error",
            "The largest angle between the normal and that of the nearest point of the reference, in radians.");

    public static final Metric HAUSDORFF_ERROR = lowest(
            "hausdorffError",
            "Hausdorff error",
            "The largest distance from the surface to the reference or back, so a missing part counts.");

    public static final Metric MAX_HEIGHT_ERROR = lowest(
            "maxHeightError",
            "Max height error",
            "The largest vertical distance to a height formula, over the mesh's outline.");
    public static final Metric RMS_HEIGHT_ERROR = lowest(
            "rmsHeightError",
            "RMS height error",
            "The root mean square, by area in the xy plane, of the vertical distance to a height formula.");

    public static final Metric COMMON_BENDING_ENERGY = lowest(
            "commonBendingEnergy",
            "Common bending",
            "The bending energy over the faces that none of the compared variants folds or had mended.");
    public static final Metric COMMON_SHARE =
            unranked("commonShare", "Common share", "The share of the mesh's area that the common bending covers.");

    public static final Metric MAX_DISTANCE =
            unranked("maxDistance", "Max distance", "The largest distance to another variant.");
    public static final Metric RMS_DISTANCE = unranked(
            "rmsDistance", "RMS distance", "The root mean square, by area, of the distance to another variant.");

    private static final Metric VERTEX_DISTANCE = unranked(
            "vertexDistance", "Vertex distance", "The most by which an approximating surface misses a vertex.");

    /** The metrics that every method has, in the order of tables. */
    public static final List<Metric> STANDARD = List.of(
            POSITION_GAP,
            NORMAL_JUMP,
            CURVATURE_JUMP,
            FOLDS,
            AREA,
            VOLUME,
            BENDING_ENERGY,
            TOTAL_CURVATURE,
            MAX_ERROR,
            RMS_ERROR,
            NORMAL_ERROR,
            MEDIAN_BENDING_ENERGY,
            MEDIAN_CURVATURE_JUMP,
            MESH_DISTANCE,
            INTERSECTIONS,
            MENDED,
            HAUSDORFF_ERROR,
            MAX_HEIGHT_ERROR,
            RMS_HEIGHT_ERROR,
            COMMON_BENDING_ENERGY,
            COMMON_SHARE);

    /** The metric of a key; an unknown key names one of a method's own energies. */
    public static Metric of(String key) {
        return Stream.concat(STANDARD.stream(), Stream.of(MAX_DISTANCE, RMS_DISTANCE, VERTEX_DISTANCE))
                .filter(metric -> metric.key.equals(key))
                .findFirst()
                .orElseGet(() -> unranked(
                        key,
                        key.isEmpty() ? key : Field.inWords(key),
                        "An energy of the method. It depends on the method's settings, so it does not rank variants."));
    }

    /** The metrics of some keys without repeats: the standard ones in their order, then the others as they come. */
    public static List<Metric> inOrder(Stream<String> keys) {
        return keys.distinct()
                .map(Metric::of)
                .sorted(Comparator.comparingInt(
                        metric -> metric.isStandard() ? STANDARD.indexOf(metric) : STANDARD.size()))
                .toList();
    }

    /** Some keys, and with the common bending energy the share that it covers, without which it misleads. */
    public static List<String> withShare(List<String> keys) {
        return keys.contains(COMMON_BENDING_ENERGY.key) && !keys.contains(COMMON_SHARE.key)
                ? Stream.concat(keys.stream(), Stream.of(COMMON_SHARE.key)).toList()
                : keys;
    }

    /** The title as it stands within a sentence. */
    public String inSentence() {
        return title.matches("(?s)(RMS|Hausdorff).*") ? title : title.toLowerCase(Locale.ROOT);
    }

    public boolean isStandard() {
        return STANDARD.contains(this);
    }

    public boolean needsReference() {
        return isAmong(MAX_ERROR, RMS_ERROR, NORMAL_ERROR, HAUSDORFF_ERROR) || isHeightError();
    }

    /** Whether it needs a reference that is the graph of a function. */
    public boolean isHeightError() {
        return isAmong(MAX_HEIGHT_ERROR, RMS_HEIGHT_ERROR);
    }

    /** Whether a value depends on the variants that it is compared with. */
    public boolean needsRivals() {
        return isAmong(COMMON_BENDING_ENERGY, COMMON_SHARE);
    }

    /** Whether it says anything of a surface that has only positions and normals. */
    boolean suitsAnyMesh() {
        return needsReference() || isAmong(AREA, VOLUME, INTERSECTIONS);
    }

    /** Whether it is measured along the edges, or else a kink there would change it. */
    boolean dependsOnEdges() {
        return isAmong(POSITION_GAP, NORMAL_JUMP, CURVATURE_JUMP, MEDIAN_CURVATURE_JUMP)
                || isAmong(TOTAL_CURVATURE, COMMON_SHARE)
                || isBending();
    }

    boolean isIntegral() {
        return isBending() || isAmong(AREA, VOLUME, TOTAL_CURVATURE, COMMON_SHARE);
    }

    boolean isBending() {
        return isAmong(BENDING_ENERGY, MEDIAN_BENDING_ENERGY, COMMON_BENDING_ENERGY);
    }

    private boolean isAmong(Metric... metrics) {
        return Arrays.asList(metrics).contains(this);
    }

    private static Metric unranked(String key, String title, String help) {
        return new Metric(key, title, help, Best.NONE);
    }

    private static Metric lowest(String key, String title, String help) {
        return new Metric(key, title, help, Best.LOWEST);
    }
}
