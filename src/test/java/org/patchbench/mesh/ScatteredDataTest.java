package org.patchbench.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Project;
import org.patchbench.math.Axis;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.metric.HeightErrors;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.read.MeshFile;
import org.patchbench.mesh.read.MeshReader;
import org.patchbench.mesh.shapes.HeightField;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.method.Construction;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.JetSurface;

class ScatteredDataTest {
    @TempDir
    Path folder;

    private static Shape graph(String settings) {
        return Settings.read(Shape.class, "{shape: 'graph', " + settings + "}");
    }

    private MeshFile read(String text) throws IOException {
        return MeshReader.read(Files.writeString(folder.resolve("sites.csv"), text));
    }

    private static Vec3 flat(Mesh mesh, int face, int corner) {
        return mesh.position(mesh.vertex(face, corner)).inPlaneOf(Vec3.Z);
    }

    private static double area(Mesh mesh, int face) {
        Vec3 first = flat(mesh, face, 0);
        return flat(mesh, face, 1)
                        .minus(first)
                        .cross(flat(mesh, face, 2).minus(first))
                        .z()
                / 2;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sites: 4",
                "sites: 7",
                "sites: 150, seed: 5",
                "sites: 90, layout: 'scattered'",
                "sites: 49, layout: 'grid'"
            })
    void sitesTileTheirRectangleWithEmptyCircles(String settings) {
        Mesh mesh = graph(settings + ", domain: [-1, 2, 0, 2]").mesh();
        assertEquals(Integer.parseInt(settings.split("[ ,]", -1)[1]), mesh.vertexCount());
        assertEquals(
                6,
                IntStream.range(0, mesh.faceCount())
                        .mapToDouble(face -> area(mesh, face))
                        .sum(),
                1e-12);
        for (int face = 0; face < mesh.faceCount(); face++) {
            assertTrue(area(mesh, face) > 0);
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                List<Vec3> lifted = new ArrayList<>();
                for (int corner = 0; corner < 3; corner++) {
                    Vec3 offset = flat(mesh, face, corner)
                            .minus(mesh.position(vertex))
                            .inPlaneOf(Vec3.Z);
                    lifted.add(offset.plus(offset.lengthSquared(), Vec3.Z));
                }
                assertTrue(lifted.get(0).dot(lifted.get(1).cross(lifted.get(2))) < 1e-12);
            }
        }
    }

    @Test
    void refiningHalvesTheEdges() {
        for (Shape shape :
                List.of(graph("formula: '0', sites: 400"), graph("formula: '0', sites: 25, layout: 'grid'"))) {
            assertEquals(
                    2, shape.mesh().meanEdgeLength() / shape.refined().mesh().meanEdgeLength(), 0.06);
        }
    }

    /** The values at (0.3, 0.6) are NumPy's. */
    @ParameterizedTest
    @CsvSource({
        "franke1, 0.33426022218960083",
        "franke2, 0.22122305040867973",
        "franke3, 0.042052491200688054",
        "franke4, 0.2587902764681375",
        "franke5, 0.12110318978633709",
        "franke6, 0.36030428151330474"
    })
    void frankesFunctionsHaveNames(String name, double height) {
        assertEquals(height, new HeightField(name).height(0.3, 0.6), 1e-14);
    }

    @Test
    void theNearestPointOfASphericalCapLiesTowardsItsCentre() {
        Vec3 centre = new Vec3(0.5, 0.5, -0.5);
        Vec3 direction = new Vec3(0.5, -0.4, 0.7).unit();
        Vec3 point = centre.plus(8.0 / 9 + 0.03, direction);
        assertEquals(0.03, new HeightField("franke6").nearest(point).point().distance(point), 1e-10);
    }

    @Test
    void heightErrorsAreVerticalAndWeighedInThePlane() {
        // Linear interpolation of x² over cells of width h misses by s(h − s), whatever plane is added.
        String formula = "x^2 + 7y";
        Mesh mesh =
                graph("formula: '" + formula + "', sites: 16, layout: 'grid'").mesh();
        HeightErrors errors = HeightErrors.of(new FlatSurface(mesh), new HeightField(formula), 1, Job.onThreads(2))
                .orElseThrow();
        assertEquals(1.0 / 9 / 4, errors.max().value(), 1e-8);
        assertEquals(1.0 / 9 / Math.sqrt(30), errors.rms(), 1e-12);
    }

    @Test
    void theAccuratePresetHasItsStatedErrorOnFrankesFunction() {
        Shape shape = graph("sites: 1760");
        Construction built = Nielson.defaults().presets().get("accurate").build(shape.mesh());
        Measurements measured = Measurements.of(
                built, ReferenceSurface.of(shape).orElseThrow(), List.of("rmsHeightError"), Job.onAllCores());
        // NumPy gives this for a fine tessellation on SciPy's Halton points.
        assertEquals(1.21e-4, measured.value("rmsHeightError"), 1e-6);
    }

    @Test
    void whatBulgesPastTheOutlineHasNoHeightError() {
        Mesh mesh = graph("formula: '0', sites: 16, layout: 'grid'").mesh();
        record Enlarged(Mesh domain) implements JetSurface {
            @Override
            public VecJet point(int face, Jet u, Jet v) {
                Jet[] weights = Jet.barycentric(u.value(), v.value());
                VecJet point = VecJet.constant(new Vec3(-1.5, -1.5, 0));
                for (int corner = 0; corner < 3; corner++) {
                    point = point.plus(weights[corner].times(4), domain.position(domain.vertex(face, corner)));
                }
                return point;
            }
        }
        HeightErrors errors = HeightErrors.of(new Enlarged(mesh), new HeightField("x"), 1, Job.onThreads(1))
                .orElseThrow();
        assertEquals(1, errors.max().value(), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffSurvey of 3 May\r\nid;Z (m);Y (m);X (m)\r\n1;0,5;0;0\r\n\r\n2;1,25;0;2\r\n3;-1;1,5;0\r\n;;;\r\n",
                "3\n# sites\n0 0 0.5\n  2\t0  1.25\n0 1.5 -1",
                "\"x\",\"y\",\"z\"\n0,0,\"0,5\"\n2,0,\"1,25\"\n0,\"1,5\",-1\n",
                "0;0;0,5\n2;0;1.25\n0;1,5E0;-1\n",
                "0, 0, 0.5\n2, 0, 1.25\n0, 1.5, -1e0\n"
            })
    void tablesAsPeopleSaveThemGiveTheSameSites(String text) throws IOException {
        assertArrayEquals(
                new double[] {0, 0, 0.5, 2, 0, 1.25, 0, 1.5, -1},
                read(text).polygons().positions());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0,1/1,0,1/0,1,1/1,0,2|line 4: the site (1, 0) has the height 2 here, but 1 on line 2",
                "0,0,1/0.1,0.3,5/0.2,0.6,1/0.3,0.9,2|the sites lie on one line",
                "1,0,0,1/2,1,0,1/3,0,1,1|no header says which are x, y and z",
                "x,y,z/0,5,0,5,1,5|with decimal commas",
                "x,y,z/0,0,1/1,0,NaN/0,1,1|line 3: z is \"NaN\""
            })
    void whatCannotBeASurfaceIsRefusedWithItsCause(String rows, String cause) {
        String message = assertThrows(InputException.class, () -> read(rows.replace('/', '\n')))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aTurnedGridOfRoundedSurveyPointsHasNoSliversAndDropsItsRepeats() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int site = 0; site < 123; site++) {
            Vec3 at = new Vec3(site % 11, site % 121 - site % 11, 0);
            at = new Vec3(at.x(), at.y() / 11, 0).rotated(Vec3.Z, 0.4);
            text.append(String.format(Locale.ROOT, "%.7f %.7f %d%n", 5e5 + at.x(), 4e6 + at.y(), site % 11));
        }
        MeshFile file = read(text.toString());
        assertEquals(121, file.polygons().vertexCount());
        assertEquals(200, file.polygons().faceCount());
        assertEquals(2, file.warnings().get(0).count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"{formula: 'z = xy'}", "{shape: 'graph', formula: 'xy'}"})
    void aFormulaIsAReferenceThatIsSaved(String reference) throws IOException {
        read("0,0,0\n1,0,0\n1,1,1\n");
        Experiment experiment = Project.parse(
                        "{format: 2, mesh: {file: 'sites.csv'}, reference: " + reference + "}", folder)
                .experiment();
        assertEquals(Axis.Z, experiment.upAxis());
        Experiment reopened =
                Project.parse(Project.of(experiment).toJson(), folder).experiment();
        assertEquals(experiment.reference(), reopened.reference());
        assertEquals(
                0,
                new Pipeline()
                        .reference(reopened, Job.onThreads(1))
                        .orElseThrow()
                        .nearest(new Vec3(3, 2, 6))
                        .signedDistance());
    }
}
