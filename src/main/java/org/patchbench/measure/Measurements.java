package org.patchbench.measure;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.OrderStatistics;
import org.patchbench.measure.metric.Errors;
import org.patchbench.measure.metric.HeightErrors;
import org.patchbench.measure.metric.Integrals;
import org.patchbench.measure.metric.Integrator;
import org.patchbench.measure.metric.Intersections;
import org.patchbench.measure.metric.Jumps;
import org.patchbench.measure.metric.Median;
import org.patchbench.measure.metric.MeshDistance;
import org.patchbench.measure.metric.Omission;
import org.patchbench.measure.metric.Peak;
import org.patchbench.measure.metric.QuadratureError;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Maps;
import org.patchbench.surface.Place;
import org.patchbench.surface.Surface;

/**
 * The numbers that describe one surface, and where the worst of them occur. Lengths are in the mesh's unit and angles
 * in radians. {@link Metric} describes each key. No value depends on the number of threads.
 */
public final class Measurements {
    /** As a share of a measurement's {@link #unit}, or of its value. */
    public static final double ROUNDING = 1e-10;

    /** A maximum that was climbed to is this near to the top of its hill, relatively. */
    private static final double CLIMBED = 1e-5;

    private static final int MAX_SAMPLING = 4;

    private record Sampled(double value, double uncertainty) {}

    private final Map<String, Sampled> sampled = new LinkedHashMap<>();
    private final Map<String, Place> worst = new LinkedHashMap<>();
    private final Defects defects;
    private final List<Place> folds;
    private final Flaws flaws;
    private final Predicate<String> wanted;
    private final double size;
    private final double edgeLength;
    private @Nullable PolygonBending bending;

    private Measurements(
            Construction built, @Nullable ReferenceSurface reference, Predicate<String> wanted, int sampling, Job job) {
        Surface surface = built.surface();
        this.wanted = surface.hasExactDerivatives()
                ? wanted
                : wanted.and(key -> Metric.of(key).suitsAnyMesh());
        size = surface.domain().bounds().diagonal();
        edgeLength = surface.domain().meanEdgeLength();
        defects = Defects.of(surface, job);
        folds = Defects.folds(surface, job);
        count(Metric.FOLDS, folds.size());
        count(Metric.MENDED, surface.mendedFaces().count());
        Jumps jumps = wants(Metric::dependsOnEdges) ? measureJumps(built, sampling, job) : null;
        flaws = new Flaws(
                folds.size(),
                defects.bulges().size(),
                jumps == null ? 0 : (int) jumps.kinkedEdges().count(),
                built.ignoresInput(),
                !surface.cage().equals(surface.domain()));
        ReferenceSurface truth = wants(metric -> metric.needsReference() && !metric.isHeightError()) ? reference : null;
        boolean integrates = wants(Metric::isIntegral);
        if (truth != null || integrates) {
            Integrator integrator = new Integrator(
                    surface, truth, integrates && surface.hasExactDerivatives(), sampling, job.stage("integrals"));
            putIntegrals(surface.domain(), integrator);
            if (jumps != null && integrates) {
                putBendingOfFaces(built, integrator, jumps);
            }
            if (truth != null) {
                putErrors(surface, truth, integrator.errors(), job);
            }
        }
        if (reference != null && wants(Metric::isHeightError)) {
            reference
                    .graph()
                    .flatMap(graph -> HeightErrors.of(surface, graph, sampling, job.stage("heights")))
                    .ifPresent(errors -> {
                        put(Metric.MAX_HEIGHT_ERROR, errors.max());
                        put(Metric.RMS_HEIGHT_ERROR, errors.rms(), errors.rmsUncertainty());
                    });
        }
        if (wants(Metric.MESH_DISTANCE::equals)) {
            put(Metric.MESH_DISTANCE, MeshDistance.of(surface, job.stage("mesh-distance")));
        }
        if (wants(Metric.INTERSECTIONS::equals)) {
            count(Metric.INTERSECTIONS, Intersections.count(surface, sampling, job.stage("intersections")));
        }
    }

    private Jumps measureJumps(Construction built, int sampling, Job job) {
        Jumps jumps = Jumps.beyondCreases(built.surface(), built.input(), sampling, job);
        put(Metric.POSITION_GAP, jumps.position, jumps.uncertainty(fine -> fine.position));
        put(Metric.NORMAL_JUMP, jumps.normal, jumps.uncertainty(fine -> fine.normal));
        put(Metric.CURVATURE_JUMP, jumps.curvature, jumps.uncertainty(fine -> fine.curvature));
        if (wants(Metric.MEDIAN_CURVATURE_JUMP::equals)) {
            put(Metric.MEDIAN_CURVATURE_JUMP, jumps.medianCurvature(job));
        }
        return jumps;
    }

    private void putIntegrals(Mesh domain, Integrator integrator) {
        Integrals integrals = integrator.integrals();
        QuadratureError error = integrator.error();
        boolean closed = domain.boundaryEdgeCount() == 0;
        put(Metric.AREA, integrals.area(), error.of(Integrals::area));
        if (closed) {
            put(Metric.VOLUME, integrals.volume(), error.of(Integrals::volume));
        }
        // On a closed, smooth surface Gauss and Bonnet give one error exactly, and κ₁² + κ₂² is at least 2|κ₁κ₂|.
        double missed = closed && !domain.hasCreases() && flaws.folds() + flaws.kinks() == 0
                ? Math.abs(integrals.gaussian()
                        - 2 * Math.PI * (domain.vertexCount() - domain.edgeCount() + domain.faceCount()))
                : 0;
        put(Metric.BENDING_ENERGY, integrals.bending(), Math.max(2 * missed, error.of(Integrals::bending)));
        put(Metric.TOTAL_CURVATURE, integrals.gaussian(), Math.max(2 * missed, error.of(Integrals::gaussian)));
    }

    private void putBendingOfFaces(Construction built, Integrator integrator, Jumps jumps) {
        double[] byFace = integrator.bendingByFace();
        double median = OrderStatistics.median(FaceValues.unboundedAtTurns(byFace, jumps, defects));
        double uncertainty = median * integrator.error().typicalShare();
        put(Metric.MEDIAN_BENDING_ENERGY, new Median(OrderStatistics.median(byFace), median, uncertainty));
        if (built.input() != null && wants(Metric::needsRivals)) {
            bending = new PolygonBending(built.surface(), built.input(), integrator, jumps, defects, flaws);
        }
    }

    private void putErrors(Surface surface, ReferenceSurface reference, Errors errors, Job job) {
        put(Metric.MAX_ERROR, errors.distance);
        put(Metric.RMS_ERROR, errors.rmsDistance(), errors.rmsUncertainty());
        put(Metric.NORMAL_ERROR, errors.tilt);
        if (wants(Metric.HAUSDORFF_ERROR::equals)) {
            Omission.atLeast(errors.distance.value(), surface, reference, job.stage("hausdorff"))
                    .ifPresent(distance -> put(Metric.HAUSDORFF_ERROR, distance, CLIMBED * distance));
        }
    }

    private Measurements(Measurements other) {
        sampled.putAll(other.sampled);
        worst.putAll(other.worst);
        defects = other.defects;
        folds = other.folds;
        flaws = other.flaws;
        wanted = other.wanted;
        size = other.size;
        edgeLength = other.edgeLength;
        bending = other.bending;
    }

    /** Every measurement that the surface has. The errors need a reference. */
    public static Measurements of(Construction built, @Nullable ReferenceSurface reference, Job job) {
        return of(built, reference, List.of(), job);
    }

    /** Only the measurements with the given keys, or all if none is given. Those that the surface lacks are left out. */
    public static Measurements of(
            Construction built, @Nullable ReferenceSurface reference, Collection<String> keys, Job job) {
        return of(built, reference, keys, 1, job);
    }

    /** The same with nodes {@code sampling} times as dense in each direction, which shows how far the values can be trusted. */
    public static Measurements of(
            Construction built, @Nullable ReferenceSurface reference, Collection<String> keys, int sampling, Job job) {
        if (sampling < 1 || sampling > MAX_SAMPLING) {
            throw new InputException("the sampling must be from 1 to " + MAX_SAMPLING + ", not " + sampling);
        }
        Measurements chosen =
                new Measurements(built, reference, key -> keys.isEmpty() || keys.contains(key), sampling, job);
        if (keys.isEmpty() || !keys.stream().map(Metric::of).allMatch(Metric::isStandard)) {
            built.energies().get().forEach((key, value) -> chosen.put(Metric.of(key), value, 0));
        }
        return chosen;
    }

    /** The measurements of several surfaces on one mesh, each with those that depend on the others. */
    public static <K> Map<K, Measurements> compared(Map<K, Measurements> rivals) {
        BitSet common = PolygonBending.common(rivals.values().stream()
                .flatMap(rival -> rival.bending().stream())
                .toList());
        return Maps.mapped(rivals, (key, own) -> {
            Measurements more = new Measurements(own);
            more.sampled.remove(Metric.COMMON_BENDING_ENERGY.key());
            own.bending().ifPresent(energies -> {
                more.put(Metric.COMMON_SHARE, energies.shareOfArea(common), 0);
                if (!common.isEmpty()) {
                    more.put(Metric.COMMON_BENDING_ENERGY, energies.energy(common), energies.uncertainty(common));
                }
            });
            return more;
        });
    }

    /**
     * These measurements followed by how far their surface's points are from the nearest of another variant. That is not
     * symmetric: the larger of the two directions' maxima is the Hausdorff distance.
     */
    public Measurements withDistance(Surface own, ReferenceSurface other, Job job) {
        Errors errors = new Integrator(own, other, false, 1, job.stage("distance")).errors();
        double max = errors.distance.value();
        Measurements more = new Measurements(this);
        more.sampled.put(Metric.MAX_DISTANCE.key(), new Sampled(max, CLIMBED * max + ROUNDING * size));
        more.sampled.put(
                Metric.RMS_DISTANCE.key(),
                new Sampled(errors.rmsDistance(), errors.rmsUncertainty() + ROUNDING * size));
        more.worst.put(Metric.MAX_DISTANCE.key(), errors.distance.place().orElseThrow());
        return more;
    }

    /** What each value is worth, by key: those of {@link Metric#STANDARD} in its order, then the method's energies. */
    public Map<String, Estimate> estimates() {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (Metric metric : Metric.inOrder(sampled.keySet().stream())) {
            Sampled own = Objects.requireNonNull(sampled.get(metric.key()));
            estimates.put(metric.key(), Judge.assess(metric, own.value, own.uncertainty, flaws));
        }
        return Collections.unmodifiableMap(estimates);
    }

    /** One of the {@link #estimates}, or an {@link InputException} that says why there is none. */
    public Estimate estimate(String key) {
        return Optional.ofNullable(estimates().get(key)).orElseThrow(() -> missing(key));
    }

    /** The numbers of the {@link #estimates}. All are finite, even where the quantity is unbounded. */
    public Map<String, Double> values() {
        return Maps.mapped(estimates(), (key, estimate) -> estimate.value());
    }

    public Flaws flaws() {
        return flaws;
    }

    /** The energy on each polygon of the input, if the common bending energy was asked for and there is an input. */
    Optional<PolygonBending> bending() {
        return Optional.ofNullable(bending);
    }

    /** The folds and bulges, which are searched for whichever measurements are taken. */
    public Defects defects() {
        return defects;
    }

    /** One value, or an {@link InputException} that says why there is none. */
    public double value(String key) {
        return estimate(key).value();
    }

    /** Says why a surface may lack a measurement. */
    public static InputException missing(String key) {
        Metric metric = Metric.of(key);
        if (metric.equals(Metric.VOLUME)) {
            return new InputException("an open surface has no volume; choose another measurement");
        }
        String why;
        if (metric.isHeightError()) {
            why =
                    "needs an open mesh and a height formula; use the shape graph, or add \"reference\": {\"formula\": ...}";
        } else if (metric.needsReference()) {
            why = "needs a true surface; add \"reference\" to the project, or use a shape that has one";
        } else if (metric.equals(Metric.MAX_DISTANCE) || metric.equals(Metric.RMS_DISTANCE)) {
            why = "needs a second variant; name one with measure --distance NAME";
        } else if (metric.needsRivals()) {
            why =
                    "needs variants on one mesh that are measured together, and a face that none of them folds or had mended";
        } else if (metric.isStandard()) {
            why = "has no finite value on this surface, or needs the exact derivatives that an imported one lacks";
        } else {
            List<String> known = Metric.STANDARD.stream().map(Metric::key).toList();
            return InputException.unknown("this method has no measurement", key, known);
        }
        return new InputException(key + " " + why);
    }

    /** The natural unit of a metric on this surface, in proportion to which a value that should be 0 is rounded. */
    public double unit(Metric metric) {
        return switch (metric.key()) {
            case "positionGap", "vertexDistance" -> size;
            case "maxError", "rmsError", "hausdorffError", "maxHeightError", "rmsHeightError" -> size;
            case "area" -> size * size;
            case "volume" -> size * size * size;
            // Second derivatives near a patch's corners keep about two digits fewer.
            case "curvatureJump", "medianCurvatureJump" -> 100 / edgeLength;
            default -> 1;
        };
    }

    /** Where each measurement that is a maximum is reached, by key. */
    public Map<String, Place> worst() {
        return Collections.unmodifiableMap(worst);
    }

    /** One place in each folded face. */
    public List<Place> folds() {
        return folds;
    }

    private boolean wants(Predicate<Metric> kind) {
        return Metric.STANDARD.stream().filter(kind).map(Metric::key).anyMatch(wanted);
    }

    private void count(Metric metric, long count) {
        if (wanted.test(metric.key())) {
            sampled.put(metric.key(), new Sampled((double) count, 0));
        }
    }

    private void put(Metric metric, double value, double uncertainty) {
        if (wanted.test(metric.key()) && Double.isFinite(value)) {
            // A method's own energy has no unit that is known here.
            double scale = Math.max(Math.abs(value), metric.isStandard() ? unit(metric) : 0);
            double off = Double.isNaN(uncertainty) ? scale : uncertainty;
            sampled.put(metric.key(), new Sampled(value, off + ROUNDING * scale));
        }
    }

    private void put(Metric metric, Median median) {
        if (Double.isFinite(median.counted())) {
            put(metric, median.counted(), median.uncertainty());
        } else {
            put(metric, median.sampled(), Double.POSITIVE_INFINITY);
        }
    }

    private void put(Metric metric, Peak climbed) {
        put(metric, climbed, CLIMBED * climbed.value());
    }

    private void put(Metric metric, Peak peak, double uncertainty) {
        put(metric, peak.value(), uncertainty);
        if (sampled.containsKey(metric.key())) {
            peak.place().ifPresent(place -> worst.put(metric.key(), place));
        }
    }
}
