package org.patchbench.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.spline.FlatWall;
import org.patchbench.spline.SplineModel;
import org.patchbench.support.Job;

/** One part in STEP AP214: a solid for each closed piece of a model, and a shell for each open one. It holds no date. */
final class StepFile {
    /** The share of the diagonal within which a reader is to take points as one. */
    private static final double UNCERTAINTY = 1e-8;

    private final StepEntities step;
    private final StepFaces faces;
    private final String context;

    private StepFile(SplineModel model, double tolerance, LengthUnit unit, Writer out, Job job) {
        step = new StepEntities(out);
        Box bounds = model.layout().quads().bounds();
        double uncertainty = Math.max(
                UNCERTAINTY * bounds.diagonal(), 1000 * Math.ulp(bounds.centre().length()));
        double allowance = FlatWall.allowance(model, tolerance);
        List<FlatWall> walls = FlatWall.in(model, allowance, job.stage("flat walls"));
        // The edges of a wall may lie this far from its plane.
        double thickness = walls.stream().mapToDouble(FlatWall::thickness).max().orElse(0);
        context = context(unit, Math.max(uncertainty, 2 * thickness));
        faces = new StepFaces(step, model, walls, allowance, uncertainty, job);
    }

    /** Returns the number of faces. */
    static int write(SplineModel model, double tolerance, String name, LengthUnit unit, Writer out, Job job)
            throws IOException {
        String quoted = StepEntities.quoted(name);
        out.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('B-spline patches'),'2;1');\nFILE_NAME(" + quoted
                + ",'1970-01-01T00:00:00',(''),(''),'Patchbench','Patchbench','');\n"
                + "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n");
        try {
            StepFile file = new StepFile(model, tolerance, unit, out, job);
            file.product(quoted, file.shape(Bodies.of(model.layout().quads())));
            out.write("ENDSEC;\nEND-ISO-10303-21;\n");
            return file.faces.count;
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private String context(LengthUnit unit, double uncertainty) {
        String length = length(unit);
        String angle = step.addText("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        String solidAngle = step.addText("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
        String accuracy = step.add(
                "UNCERTAINTY_MEASURE_WITH_UNIT",
                "LENGTH_MEASURE(" + uncertainty + ")",
                length,
                "'distance_accuracy_value'",
                "''");
        return step.addText("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" + accuracy
                + "))GLOBAL_UNIT_ASSIGNED_CONTEXT((" + String.join(",", length, angle, solidAngle)
                + "))REPRESENTATION_CONTEXT('',''))");
    }

    private String length(LengthUnit unit) {
        return switch (unit) {
            case MICRON -> metric(".MICRO.");
            case MM -> metric(".MILLI.");
            case CM -> metric(".CENTI.");
            case M -> metric("$");
            case INCH -> converted("INCH", 25.4);
            case FOOT -> converted("FOOT", 304.8);
        };
    }

    private String converted(String name, double millimetres) {
        return step.addText("(CONVERSION_BASED_UNIT('" + name + "',"
                + step.add("LENGTH_MEASURE_WITH_UNIT", "LENGTH_MEASURE(" + millimetres + ")", metric(".MILLI."))
                + ")LENGTH_UNIT()NAMED_UNIT(" + step.add("DIMENSIONAL_EXPONENTS", 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
                + "))");
    }

    private String metric(String prefix) {
        return step.addText("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(" + prefix + ",.METRE.))");
    }

    /** Solids and shells need a representation each. Where there are both, a third joins them. */
    private String shape(Bodies bodies) {
        String origin = step.unnamed(
                "AXIS2_PLACEMENT_3D", step.point(Vec3.ZERO), step.direction(Vec3.Z), step.direction(Vec3.X));
        List<String> parts = new ArrayList<>();
        if (!bodies.solids().isEmpty()) {
            parts.add(representation("ADVANCED_BREP_SHAPE_REPRESENTATION", origin, bodies.solids(), this::solid));
        }
        if (!bodies.shells().isEmpty()) {
            parts.add(representation("MANIFOLD_SURFACE_SHAPE_REPRESENTATION", origin, bodies.shells(), this::sheet));
        }
        if (parts.size() == 1) {
            return parts.get(0);
        }
        String whole = step.unnamed("SHAPE_REPRESENTATION", List.of(origin), context);
        parts.forEach(part -> step.unnamed("SHAPE_REPRESENTATION_RELATIONSHIP", "''", whole, part));
        return whole;
    }

    private <T> String representation(String type, String origin, List<T> bodies, Function<T, String> item) {
        return step.unnamed(
                type,
                Stream.concat(Stream.of(origin), bodies.stream().map(item)).toList(),
                context);
    }

    private String sheet(List<Integer> quads) {
        return step.unnamed("SHELL_BASED_SURFACE_MODEL", List.of(shell("OPEN_SHELL", quads, false)));
    }

    private String solid(Bodies.Solid solid) {
        String outer = shell("CLOSED_SHELL", solid.faces(), solid.insideOut());
        // STEP stores a cavity as the solid that would fill it, and turns that over.
        List<String> voids = solid.cavities().stream()
                .map(cavity -> step.unnamed("ORIENTED_CLOSED_SHELL", "*", shell("CLOSED_SHELL", cavity, true), false))
                .toList();
        return voids.isEmpty()
                ? step.unnamed("MANIFOLD_SOLID_BREP", outer)
                : step.unnamed("BREP_WITH_VOIDS", outer, voids);
    }

    private String shell(String type, List<Integer> quads, boolean turned) {
        return step.unnamed(
                type,
                quads.stream()
                        .flatMap(quad -> faces.face(quad, turned).stream())
                        .toList());
    }

    private void product(String name, String shape) {
        String application = step.add("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
        step.add(
                "APPLICATION_PROTOCOL_DEFINITION",
                "'international standard'",
                "'automotive_design'",
                2000,
                application);
        String product = step.add(
                "PRODUCT", name, name, "''", List.of(step.unnamed("PRODUCT_CONTEXT", application, "'mechanical'")));
        step.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", List.of(product));
        String definition = step.add(
                "PRODUCT_DEFINITION",
                "'design'",
                "''",
                step.unnamed("PRODUCT_DEFINITION_FORMATION", "''", product),
                step.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'"));
        step.add("SHAPE_DEFINITION_REPRESENTATION", step.unnamed("PRODUCT_DEFINITION_SHAPE", "''", definition), shape);
    }
}
