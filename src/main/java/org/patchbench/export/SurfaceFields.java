package org.patchbench.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.measure.Defects;
import org.patchbench.measure.FaceValues;
import org.patchbench.measure.FaceWinners;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.write.FieldTable;
import org.patchbench.mesh.write.NumberType;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.surface.Curvature;
import org.patchbench.surface.GridLayout;
import org.patchbench.surface.Place;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.view.Colouring;
import org.patchbench.view.Subject;
import org.patchbench.view.View;
import org.patchbench.view.paint.DistantStripes;
import org.patchbench.view.scene.Framing;

/** Computes the chosen fields on a tessellation. A vertex that several faces share has the values of one of them. */
final class SurfaceFields {

    private final Surface surface;
    private final GridLayout layout;
    private final Export.Source source;
    private final View view;
    private final Job job;
    private final boolean verticesOnly;
    private final List<FieldTable.Field> vertexFields = new ArrayList<>();
    private final List<Function<Sample, double[]>> vertexValues = new ArrayList<>();
    private final List<FieldTable.Field> faceFields = new ArrayList<>();
    private final List<IntToDoubleFunction> faceValues = new ArrayList<>();

    private record Sample(int face, double u, double v, SurfacePoint point) {}

    /** With {@code verticesOnly}, a value of a face goes to its vertices: meshio reads no binary PLY with values at faces. */
    SurfaceFields(
            List<FieldName> names,
            boolean verticesOnly,
            Surface surface,
            GridLayout layout,
            Export.Source source,
            Job job) {
        this.surface = surface;
        this.layout = layout;
        this.source = source;
        view = source.experiment().view();
        this.job = job;
        this.verticesOnly = verticesOnly;
        for (FieldName name : names) {
            if (name.needsDerivatives() && !surface.hasExactDerivatives()) {
                throw new InputException("the field " + name.key()
                        + " needs derivatives, which an imported mesh does not have; leave it out");
            }
            add(name);
        }
    }

    FieldTable ofVertices() {
        int width = vertexFields.stream().mapToInt(FieldTable.Field::width).sum();
        return width == 0
                ? FieldTable.NONE
                : new FieldTable(vertexFields, (from, count) -> {
                    double[] rows = new double[width * count];
                    job.inner().forEach(count, row -> {
                        Sample sample = sample((int) from + row);
                        int at = width * row;
                        for (Function<Sample, double[]> field : vertexValues) {
                            for (double value : field.apply(sample)) {
                                rows[at++] = value;
                            }
                        }
                    });
                    return rows;
                });
    }

    FieldTable ofTriangles() {
        int width = faceFields.size();
        return new FieldTable(faceFields, (from, count) -> {
            double[] rows = new double[width * count];
            int face = layout.faceOf(from);
            for (int i = 0; i < rows.length; i++) {
                face += layout.triangleStart(face + 1) == from + i / width ? 1 : 0;
                rows[i] = faceValues.get(i % width).applyAsDouble(face);
            }
            return rows;
        });
    }

    private Sample sample(int vertex) {
        GridLayout.Node node = layout.nodeOf(vertex);
        double u = layout.grid(node.face()).u(node.node());
        double v = layout.grid(node.face()).v(node.node());
        return new Sample(node.face(), u, v, surface.at(node.face(), u, v));
    }

    private void add(FieldName name) {
        switch (name) {
            case MEAN_CURVATURE -> addScalar(name, point -> point.curvature().mean());
            case GAUSSIAN_CURVATURE ->
                addScalar(name, point -> point.curvature().gaussian());
            case MAX_CURVATURE -> addScalar(name, point -> point.curvature().maximum());
            case MIN_CURVATURE -> addScalar(name, point -> point.curvature().minimum());
            case MAX_DIRECTION -> addDirection(name, Curvature::maximumDirection);
            case MIN_DIRECTION -> addDirection(name, Curvature::minimumDirection);
            case PARAMETERS ->
                addVector(name, List.of("u", "v", "face"), sample -> new double[] {sample.u, sample.v, sample.face});
            case ERROR -> addScalar(name, distance(Colouring.Type.ERROR));
            case DISTANCE -> addScalar(name, distance(Colouring.Type.DISTANCE));
            case HEIGHT -> {
                Vec3 up = framing().up(view.camera()).direction();
                addScalar(name, point -> point.position().dot(up));
            }
            case REFLECTION_LINES -> addScalar(name, stripePhase(Colouring.Type.REFLECTION_LINES));
            case ISOPHOTES -> addScalar(name, stripePhase(Colouring.Type.ISOPHOTES));
            case FACE, PATCHES -> addOfFaces(name, NumberType.INT32, face -> face);
            case FOLD -> addFlags(name, Defects.of(surface, job).foldedFaces());
            case BULGE ->
                addFlags(name, Defects.of(surface, job).bulges().stream().mapToInt(Place::face));
            case MENDED -> addFlags(name, surface.mendedFaces());
            case BENDING_ENERGY -> addOfFaces(name, FaceValues.sampledBendingEnergy(surface, job));
            case FAIREST ->
                addOfFaces(name, FaceWinners.on(surface, rivals().variants().values(), job));
            case MESH_DISTANCE -> addOfFaces(name, FaceValues.meshDistance(surface, job));
        }
    }

    private Subject.Distances rivals() {
        return source.pipeline()
                .subject(source.experiment(), source.outcome().variant().name(), job)
                .distances();
    }

    private Framing framing() {
        return Framing.of(List.of(surface), source.experiment().upAxis());
    }

    private ToDoubleFunction<SurfacePoint> distance(Colouring.Type type) {
        ReferenceSurface other = rivals().of(view.colouring().as(type), job);
        return point -> other.nearest(point.position()).signedDistance();
    }

    private ToDoubleFunction<SurfacePoint> stripePhase(Colouring.Type type) {
        ToDoubleFunction<Vec3> phase = DistantStripes.phase(view.colouring().as(type), view.camera(), framing());
        return point -> phase.applyAsDouble(point.normal());
    }

    private void addDirection(FieldName name, Function<Curvature, Vec3> direction) {
        addVector(name, List.of("x", "y", "z"), sample -> {
            Vec3 vector = direction.apply(sample.point.curvature());
            return new double[] {vector.x(), vector.y(), vector.z()};
        });
    }

    private void addScalar(FieldName name, ToDoubleFunction<SurfacePoint> value) {
        addVector(name, List.of(), sample -> new double[] {value.applyAsDouble(sample.point)});
    }

    private void addVector(FieldName name, List<String> components, Function<Sample, double[]> values) {
        vertexFields.add(new FieldTable.Field(name.key(), components, NumberType.FLOAT64));
        vertexValues.add(values);
    }

    private void addFlags(FieldName name, IntStream faces) {
        BitSet flagged = Indices.asSet(faces);
        addOfFaces(name, NumberType.INT32, face -> flagged.get(face) ? 1 : 0);
    }

    private void addOfFaces(FieldName name, double[] values) {
        addOfFaces(name, NumberType.FLOAT64, face -> values[face]);
    }

    private void addOfFaces(FieldName name, NumberType type, IntToDoubleFunction value) {
        (verticesOnly ? vertexFields : faceFields).add(new FieldTable.Field(name.key(), List.of(), type));
        if (verticesOnly) {
            vertexValues.add(sample -> new double[] {value.applyAsDouble(sample.face)});
        } else {
            faceValues.add(value);
        }
    }
}
