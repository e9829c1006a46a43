package org.patchbench.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.basis.BasisChecks;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.basis.Condition;
import org.patchbench.basis.NetIndices;
import org.patchbench.basis.PaperTables;
import org.patchbench.basis.formula.Formula;
import org.patchbench.experiment.Variant;
import org.patchbench.math.Vec3;
import org.patchbench.measure.table.Table;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Method;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.method.trigonometric.NormalisingConstant;
import org.patchbench.method.trigonometric.TrigonometricPatches;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;
import org.patchbench.triangle.NetSurface;

/** The papers' appendices for any basis: φ, τ, the centre's stencil, the normalising constants, and its properties. */
public final class BasisTables {
    private static final int DIGITS = 12;
    /** Beside the largest entry of its row, an integral this small is the quadrature's rounding. */
    private static final double NOISE = 1e-13;

    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final ObjectNode json = Json.object();

    /** The forms that the tables can take. */
    public enum Form {
        TEXT("Text", "txt"),
        JSON("JSON", "json"),
        LATEX("LaTeX", "tex");

        private final String title;
        private final String extension;

        Form(String title, String extension) {
            this.title = title;
            this.extension = extension;
        }

        public String title() {
            return title;
        }

        public String extension() {
            return extension;
        }

        /** The form that a file's extension asks for. */
        public static Form of(Path file) {
            return Arrays.stream(values())
                    .filter(form -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + form.extension))
                    .findFirst()
                    .orElseThrow(() -> new InputException(file + ": end the name in .txt, .json or .tex"));
        }
    }

    public static boolean existFor(Method method) {
        return method instanceof Nielson || method instanceof TrigonometricPatches;
    }

    public BasisTables(Variant variant) {
        json.set("method", Settings.write(variant).get("method"));
        if (variant.method() instanceof Nielson nielson) {
            // Curves and patches need less of a typed basis than the surface does.
            List<Condition> checks =
                    nielson.basis() instanceof Formula ? BasisChecks.of(nielson.basis(), 3) : List.of();
            Condition failed =
                    checks.stream().filter(Condition::refuses).findFirst().orElse(null);
            if (failed != null
                    && List.of(BasisChecks.SYMMETRY, "not-finite", "end-tangents")
                            .contains(failed.name())) {
                warnings.add(
                        Warning.of(failed.name(), "φ, τ and the stencil are left out, since " + failed.describe()));
            } else {
                addNielson(nielson);
            }
            PropertyTables.add(nielson.basis(), tables, json.putObject("properties"));
        } else if (variant.method() instanceof TrigonometricPatches patches) {
            addConstants(NormalisingConstant.of(patches));
        } else {
            throw new InputException(
                    "the method " + Settings.nameOf(variant.method().getClass())
                            + " has no tables; nielson and trigonometric-patches have");
        }
    }

    public String as(Form form) {
        if (form == Form.JSON) {
            return Json.pretty(json);
        }
        return tables.entrySet().stream()
                .map(table -> form == Form.TEXT
                        ? table.getKey() + "\n" + table.getValue().toText()
                        : "% " + table.getKey() + "\n" + table.getValue().toLatex())
                .collect(Collectors.joining("\n"));
    }

    /** Says why tables are missing. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private void addNielson(Nielson method) {
        // The surface comes first, since it refuses a basis or an energy that has no stencil.
        double[] stencil = stencil(method);
        BasisFunctions functions = BasisFunctions.of(method.basis());
        int orders = Math.max(
                3, Math.max(method.curveEnergy().size(), method.patchEnergy().size()));
        Map<String, double[]> phi = new LinkedHashMap<>();
        Map<String, double[]> tau = new LinkedHashMap<>();
        for (int order = 1; order <= orders; order++) {
            phi.put(String.valueOf(order), PaperTables.phi(functions, order));
            double[][] rows = PaperTables.tau(functions, order);
            for (int inX = 0; inX <= order; inX++) {
                tau.put(inX + "," + (order - inX), rows[inX]);
            }
        }
        // Fractions of β divide each derivative by it, which can pass the range of doubles.
        if (!Stream.concat(phi.values().stream(), tau.values().stream())
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite)) {
            throw new InputException(
                    "this basis's integrals are not finite up to order " + orders + "; choose smoother functions");
        }
        addRows(
                "phi",
                "Curve integrals φ, by the order of the derivative",
                List.of("order", "φ₀₁", "φ₀₂", "φ₁₁", "φ₁₂"),
                phi);
        ArrayNode netOrder = json.putArray("netOrder");
        PaperTables.NET_ORDER.forEach(
                index -> index.chars().map(digit -> digit - '0').forEach(netOrder.addArray()::add));
        addRows(
                "tau",
                "Patch integrals τ with the centre function, by the derivatives in x and y",
                Stream.concat(Stream.of("x,y"), PaperTables.NET_ORDER.stream()).toList(),
                tau);
        addRow("stencil", "Stencil: the weight of each control point in the centre", PaperTables.NET_ORDER, stencil);
        double[] constants = PaperTables.normalisingConstants(method.basis());
        if (constants.length > 0) {
            List<String> header =
                    IntStream.range(0, constants.length).mapToObj(r -> "c" + r).toList();
            addRow("normalisingConstants", "Normalising constants", header, constants);
        }
    }

    /** That of a real face, whose first, third and second vertex the paper's r, s and t count towards. */
    private static double[] stencil(Nielson method) {
        Mesh triangle = Mesh.of(List.of(Vec3.X, Vec3.Y, Vec3.Z), List.of(new int[] {0, 1, 2}));
        double[] weights = method.build(triangle).layers().stream()
                .flatMap(layer -> layer.elements().stream())
                .flatMap(element -> element.numbers().getOrDefault(NetSurface.CENTRE_WEIGHTS, List.of()).stream())
                .limit(NetIndices.CENTRE)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return withoutNoise(PaperTables.inNetOrder(Arrays.copyOf(weights, NetIndices.SIZE), 0, 2, 1));
    }

    private void addConstants(List<NormalisingConstant> constants) {
        if (!constants.stream().allMatch(constant -> Double.isFinite(constant.r()))) {
            throw new InputException(
                    "at this order and α the constants r pass the range of doubles; raise α or lower the order");
        }
        ArrayNode array = json.putArray("normalisingConstants");
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (NormalisingConstant each : constants) {
            array.addObject()
                    .put("i", each.i())
                    .put("j", each.j())
                    .put("rho", each.rho())
                    .put("r", each.r());
            rows.add(cells(each.i(), each.j(), each.rho(), each.r()));
        }
        tables.put(
                "Normalising constants r, and ρ for sines divided by that of α/2",
                new Table(List.of("i", "j", "ρ", "r"), rows));
    }

    private void addRows(String key, String title, List<String> header, Map<String, double[]> rows) {
        ObjectNode object = json.putObject(key);
        List<List<Table.Cell>> lines = new ArrayList<>();
        rows.forEach((name, noisy) -> {
            double[] row = withoutNoise(noisy);
            Arrays.stream(row).forEach(object.putArray(name)::add);
            lines.add(Stream.concat(Stream.of(Table.Cell.of(name)), cells(row).stream())
                    .toList());
        });
        tables.put(title, new Table(header, lines));
    }

    private void addRow(String key, String title, List<String> header, double[] row) {
        Arrays.stream(row).forEach(json.putArray(key)::add);
        tables.put(title, new Table(header, List.of(cells(row))));
    }

    private static double[] withoutNoise(double[] row) {
        double largest = Arrays.stream(row).map(Math::abs).max().orElse(0);
        return Arrays.stream(row)
                .map(value -> Math.abs(value) <= NOISE * largest ? 0 : value)
                .toArray();
    }

    private static List<Table.Cell> cells(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new Table.Cell(Words.rounded(value, DIGITS), value, Table.Mark.NONE))
                .toList();
    }
}
