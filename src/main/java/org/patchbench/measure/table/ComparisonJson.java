package org.patchbench.measure.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.patchbench.measure.Metric;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.surface.Place;

/** A comparison with the places of its worst values and folds, under the keys that programs rely on. */
final class ComparisonJson {
    private ComparisonJson() {}

    static JsonNode of(Comparison comparison) {
        ObjectNode report = Json.object();
        report.put("unit", comparison.unit() == null ? null : Settings.nameOf(comparison.unit()));
        ArrayNode variants = report.putArray("variants");
        comparison.variants().forEach((name, measured) -> {
            ObjectNode variant = variants.addObject().put("name", name);
            measured.values().forEach(variant.putObject("metrics")::put);
            variant.put("sound", measured.defects().isSound());
            ArrayNode unbounded = variant.putArray("unbounded");
            ArrayNode meaningless = variant.putArray("meaningless");
            ArrayNode best = variant.putArray("best");
            ObjectNode uncertainty = variant.putObject("uncertainty");
            measured.estimates().forEach((key, estimate) -> {
                if (estimate.isUnbounded()) {
                    unbounded.add(key);
                } else {
                    uncertainty.put(key, estimate.uncertainty());
                }
                if (!estimate.isMeaningful()) {
                    meaningless.add(key);
                }
                if (comparison.best(Metric.of(key)).equals(Optional.of(name))) {
                    best.add(key);
                }
            });
            ObjectNode worst = variant.putObject("worst");
            measured.worst().forEach((key, place) -> worst.set(key, toJson(place)));
            measured.folds().stream().map(ComparisonJson::toJson).forEach(variant.putArray("folds")::add);
        });
        return report;
    }

    private static JsonNode toJson(Place place) {
        return Json.object()
                .put("face", place.face())
                .put("u", place.u())
                .put("v", place.v())
                .set("position", Json.of(place.position()));
    }
}
