package org.patchbench.experiment.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Variant;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Flaws;
import org.patchbench.measure.NumberStyle;
import org.patchbench.measure.Ratios;
import org.patchbench.measure.table.Table;
import org.patchbench.measure.table.Table.Cell;
import org.patchbench.settings.Json;
import org.patchbench.support.Maps;
import org.patchbench.support.Resources;
import org.patchbench.support.Words;

/**
 * A ranking as tables, as JSON, and its method in words.
 *
 * @param digits the most significant digits of a value; those that do not hold are left out anyway
 */
public record RankingTables(RankingResult result, int digits) {
    public static final int USUAL_DIGITS = 4;

    /** A row for each mesh, with the best value marked, and a word where a variant ranks last. */
    public Table byMesh() {
        List<String> header = new ArrayList<>(List.of("mesh"));
        result.verdicts().forEach(verdict -> header.add(verdict.name()));
        return new Table(header, result.meshes().stream().map(this::cells).toList()).withUniformRows(digits);
    }

    private List<Cell> cells(String mesh) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(mesh)));
        int best = result.best(mesh).orElse(-1);
        for (SweepRow row : result.row(mesh)) {
            Estimate value = result.estimate(row);
            if (value == null) {
                cells.add(Cell.of(row.failure() != null ? "failed" : "no value"));
            } else {
                Cell flawed = Cell.of(row.flaws().folds() > 0 ? "folds" : "bulges");
                cells.add(row.flaws().isSound() ? Cell.ofEstimate(value, cells.size() - 1 == best) : flawed);
            }
        }
        return cells;
    }

    /** A row for each variant. */
    public Table verdict() {
        return new Table(
                List.of("variant", "wins", "mean rank", "ratio", "95 % interval", "p", "left out"),
                result.verdicts().stream().map(this::cells).toList());
    }

    private List<Cell> cells(Verdict own) {
        boolean isBaseline = own.name().equals(result.contest().ranking().baseline());
        return List.of(
                Cell.of(own.name()),
                Cell.of((double) own.wins()),
                number(own.meanRank(), new NumberStyle(false, 2)::text),
                number(own.ratios().ratio(), isBaseline ? Words::exact : own::fixed),
                Cell.of(isBaseline ? "" : own.interval()),
                number(own.p(), p -> Words.rounded(p, 2)),
                Cell.of((double) leftOut(own)));
    }

    private int leftOut(Verdict verdict) {
        return result.ranked().size() - verdict.ratios().pairs();
    }

    private static Cell number(double value, DoubleFunction<String> text) {
        return Double.isFinite(value) ? new Cell(text.apply(value), value, Table.Mark.NONE) : Cell.EMPTY;
    }

    /** A row for each tuned setting: its best value on all meshes, and those that the folds were scored with. */
    public Table parameters() {
        List<List<Cell>> rows = new ArrayList<>();
        for (int variant = 0; variant < result.verdicts().size(); variant++) {
            Contest.Entrant entrant = result.contest().entrants().get(variant);
            CrossValidation choice = result.choices().get(variant);
            settings(entrant, choice.overall()).forEach((path, overall) -> {
                String folds = choice.byFold().stream()
                        .map(fold -> Words.rounded(settings(entrant, fold).getOrDefault(path, overall), digits))
                        .collect(Collectors.joining(", "));
                Cell best = number(overall, value -> Words.rounded(value, digits));
                rows.add(List.of(Cell.of(entrant.name()), Cell.of(path), best, Cell.of(folds)));
            });
        }
        return new Table(List.of("variant", "setting", "on all meshes", "in each fold"), rows);
    }

    /** The values that a candidate gives to the tuned settings. */
    private static Map<String, Double> settings(Contest.Entrant entrant, int candidate) {
        Map<String, String> tuned = entrant.isTuned() ? entrant.candidates().get(1) : Map.of();
        Variant variant = entrant.candidate(candidate);
        return Maps.mapped(
                tuned, (path, any) -> Tunable.parse(path, variant).get(0).start());
    }

    /** What was measured on what, in a line. */
    public String heading() {
        int meshes = result.ranked().size();
        return result.contest().metric().title() + " on " + meshes + (meshes == 1 ? " mesh" : " meshes")
                + (result.contest().ranking().tune() ? ", tuned and cross-validated" : "") + "; lower ranks first";
    }

    /** The method as a paragraph for a paper. */
    public String method() {
        Contest contest = result.contest();
        MeshSpec mesh = contest.experiment().mesh();
        List<String> suites = Suites.within(contest.ranking().collection());
        int unread = result.meshes().size() - result.ranked().size();
        String help = contest.metric().help();
        return "With Patchbench " + Resources.version() + " we built "
                + contest.entrants().size() + " variants on each of "
                + result.ranked().size() + " meshes"
                + (suites.isEmpty()
                        ? ""
                        : ", among them all of " + Suites.PREFIX + String.join(" and " + Suites.PREFIX, suites))
                + (mesh == null || mesh.decimate() == null
                        ? ""
                        : ", decimating any of more than " + mesh.decimate() + " faces to about that many")
                + (unread == 0 ? "" : " (" + unread + " more gave no value)") + ", and measured the "
                + contest.metric().inSentence()
                + ": " + Character.toLowerCase(help.charAt(0)) + help.substring(1) + " "
                + (contest.metric().needsReference() && contest.experiment().reference() == null
                        ? "The reference is the exact surface of a generated mesh, and otherwise the mesh before decimation. "
                        : "")
                + (contest.ranking().tune()
                        ? "Each variant with parameters tried "
                                + contest.ranking().evaluations()
                                + " settings: its own and a Sobol sample of their ranges. In "
                                + result.choices().get(0).byFold().size()
                                + "-fold cross-validation, each mesh was scored with the setting that had the fewest failures, and then the lowest geometric mean, on the other folds. "
                        : "No parameter was tuned. ")
                + "Values that differ by less than their estimated quadrature errors share a rank. A variant that fails, folds, bulges or is unbounded on a mesh ranks last there, and that mesh is left out of its ratio and its test. "
                + "Ratios to " + contest.ranking().baseline()
                + " are geometric means over the meshes, with 95 % intervals from Student's t on their logarithms. "
                + "Each p is from Wilcoxon's two-sided signed-rank test on those logarithms, exact for up to 50 meshes, with Holm's correction for the number of variants. A difference is claimed below p = "
                + Words.exact(Ratios.LEVEL) + ".";
    }

    /** A value that is missing is NaN, which {@link Json} writes as null. */
    public ObjectNode toJson() {
        ObjectNode report = Json.object()
                .put("metric", result.contest().metric().key())
                .put("baseline", result.contest().ranking().baseline())
                .put("complete", result.isComplete());
        result.meshes().forEach(report.putArray("meshes")::add);
        ArrayNode variants = report.putArray("variants");
        IntStream.range(0, result.verdicts().size()).forEach(variant -> describe(variant, variants.addObject()));
        return report.put("method", method());
    }

    private void describe(int variant, ObjectNode json) {
        Verdict own = result.verdicts().get(variant);
        json.put("name", own.name());
        ArrayNode values = json.putArray("values");
        json.put("wins", own.wins())
                .put("meanRank", own.meanRank())
                .put("ratio", own.ratios().ratio())
                .put("p", own.p())
                .put("differs", own.differs())
                .put("leftOut", leftOut(own))
                .put("verdict", result.sentences().get(variant));
        json.putArray("interval").add(own.ratios().low()).add(own.ratios().high());
        ArrayNode uncertainty = json.putArray("uncertainty");
        ObjectNode flaws = json.putObject("flaws");
        ArrayNode unbounded = json.putArray("unbounded");
        for (String mesh : result.meshes()) {
            SweepRow row = result.row(mesh).get(variant);
            Optional<Estimate> value = Optional.ofNullable(result.estimate(row));
            values.add(value.map(Estimate::value).orElse(Double.NaN));
            uncertainty.add(value.map(Estimate::uncertainty).orElse(Double.NaN));
            value.filter(Estimate::isUnbounded).ifPresent(any -> unbounded.add(mesh));
            if (row.failure() != null || !row.flaws().equals(Flaws.NONE)) {
                flaws.put(
                        mesh,
                        row.failure() != null ? row.failure() : row.flaws().describe());
            }
        }
        Contest.Entrant entrant = result.contest().entrants().get(variant);
        if (entrant.isTuned()) {
            CrossValidation choice = result.choices().get(variant);
            settings(entrant, choice.overall()).forEach(json.putObject("parameters")::put);
            ArrayNode folds = json.putArray("parametersByFold");
            choice.byFold().forEach(fold -> settings(entrant, fold).forEach(folds.addObject()::put));
        }
    }
}
