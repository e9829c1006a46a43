package org.patchbench.experiment.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Imported;
import org.patchbench.experiment.MeshSource;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Reference;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variant;
import org.patchbench.measure.Metric;
import org.patchbench.mesh.read.MeshReader;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Resources;

/** The fingerprints of a sweep's rows. Files count by their content, so that shards may run in different folders. */
final class Fingerprints {
    private static final int DIGITS = 16;

    private final Experiment experiment;
    private final SweepPlan plan;
    private final String context;
    private final Map<Integer, String> ofPoints = new ConcurrentHashMap<>();
    private final Map<Integer, String> ofMeshes = new ConcurrentHashMap<>();

    /** By identity, since an embedded mesh is as slow to hash as to write out. */
    private final Map<Object, String> identities = Collections.synchronizedMap(new IdentityHashMap<>());

    private final Map<Path, String> contents = new ConcurrentHashMap<>();

    Fingerprints(Experiment experiment, Sweep sweep, List<String> keys, SweepPlan plan) {
        this.plan = plan;
        this.experiment = experiment;
        List<String> shared = new ArrayList<>(List.of(Resources.version(), keys + " " + sweep.isConvergenceStudy()));
        Reference truth = experiment.reference();
        if (truth != null) {
            shared.add(
                    truth.variant() != null
                            ? identity(experiment.variant(truth.variant()))
                            : truth.mesh().map(mesh -> identity(mesh.source())).orElseGet(() -> text(truth)));
        }
        if (keys.stream().map(Metric::of).anyMatch(Metric::needsRivals)) {
            shared.add(sweep.vary() + " " + sweep.variants());
            experiment.variants().forEach(rival -> shared.add(identity(rival)));
        }
        context = Fingerprint.of(shared.toArray(String[]::new));
    }

    /** Each is made when it is first needed, so that a long sweep starts at once. */
    String of(int index) {
        return ofPoints.computeIfAbsent(index, any -> {
            SweepPoint point = plan.point(index);
            String mesh = ofMeshes.computeIfAbsent(plan.meshOf(index), same -> Fingerprint.of(ofMesh(point)));
            // A point counts by the settings that it ends with, so its row outlasts a change to those that are varied.
            String settings =
                    InputException.attempt(() -> identity(point.variant())).orElseGet(point::describe);
            // The letter keeps spreadsheets from taking it for a number.
            return "f" + Fingerprint.of(context, mesh, settings).substring(0, DIGITS);
        });
    }

    private String ofMesh(SweepPoint point) {
        try {
            MeshSpec mesh = point.onMesh(experiment).mesh();
            return mesh == null ? "" : identity(mesh.source()) + text(mesh.withSource(MeshSource.ofFile("-", null)));
        } catch (InputException invalid) {
            return "";
        }
    }

    private String identity(Variant variant) {
        return variant.name()
                + Imported.sourceOf(variant.method())
                        .map(spec -> identity(spec.source()))
                        .orElseGet(() -> text(variant));
    }

    private String identity(MeshSource source) {
        if (source.vertices() != null) {
            return identities.computeIfAbsent(source.vertices(), any -> Fingerprint.of(text(source)));
        }
        return source.path()
                .map(file -> contents.computeIfAbsent(file, Fingerprints::contentOf))
                .orElseGet(() -> source.isWithheld() ? String.valueOf(source.sha256()) : text(source));
    }

    private static String contentOf(Path file) {
        // The points of an unreadable file fail with the reason, and failed rows are never reused.
        return InputException.attempt(() -> MeshReader.sha256(file)).orElse("");
    }

    private static String text(Object settings) {
        return Json.inline(Settings.write(settings));
    }
}
