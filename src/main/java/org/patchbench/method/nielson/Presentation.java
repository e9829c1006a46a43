package org.patchbench.method.nielson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.Layer;
import org.patchbench.triangle.NetLayers;
import org.patchbench.triangle.NetSurface;

/** Gives a surface its layers, warnings and energies. All are those of the nets that it stands on, mended or not. */
final class Presentation {
    private Presentation() {}

    /** @param ofArcs the warnings of a {@link FallbackSurvey} */
    static Construction of(PaperStages paper, TunedSurface surface, List<Warning> ofArcs, List<Warning> general) {
        SideVertexPatches sides = surface.plain().sides();
        NetSurface patches = sides.patches();
        List<Layer> layers = new ArrayList<>(NetLayers.of(patches));
        layers.add(Layer.ofSurface("patches", "C⁰ patches", patches));
        layers.addAll(sides.layers());
        layers.add(sides.fields().layerOfPatches().asAside());
        layers.add(Layer.ofSurface(Layer.SURFACE, "G¹ surface", surface));
        List<Warning> warnings = new ArrayList<>(general);
        Stream.of(paper.frames().warnings(), paper.network().warnings(), ofArcs)
                .flatMap(List::stream)
                .forEach(warning -> warnings.addAll(warning.among(face -> !sides.isMended(face))));
        return new Construction(
                surface,
                layers,
                warnings,
                () -> new TreeMap<>(Map.of(
                        "curveEnergy",
                        paper.network().totalEnergy(patches.handles()),
                        "patchEnergy",
                        paper.patches().totalEnergy(patches))));
    }

    /** @param survey that of the unmended surface */
    static Construction of(Mending mending, FallbackSurvey survey, List<Warning> general, Job job) {
        Trial result = mending.result();
        if (mending.unmended().folded().isEmpty()) {
            return of(
                    mending.paper(),
                    result.surface().afterMending(IntStream.empty(), true),
                    survey.warnings(),
                    general);
        }
        Mesh given = mending.unmended().nets().mesh(), tightened = result.nets().mesh();
        return of(
                mending.paper(),
                result.surface()
                        .afterMending(
                                Straightening.facesChanged(given, tightened),
                                result.folded().isEmpty()),
                new FallbackSurvey(result.surface().plain().sides(), survey, job.reportingTo((stage, fraction) -> {}))
                        .warnings(),
                Stream.concat(general.stream(), Straightening.warnings(given, tightened).stream())
                        .toList());
    }

    /**
     * What to show while the folds are searched for and mended: the last mending in the new basis, or else the paper's
     * surface. An edit of a surface that needed no mending is searched too quickly to need a draft.
     */
    static Optional<Supplier<Construction>> draft(
            Nielson settings, PaperStages paper, TunedSurface unmended, @Nullable Mending stale) {
        if (stale != null
                && stale.settings().equals(settings)
                && stale.unmended().folded().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(() -> of(
                paper,
                Optional.ofNullable(stale)
                        .flatMap(last -> last.draftFor(paper))
                        .map(paper::surfaceOn)
                        .orElse(unmended),
                List.of(),
                List.of()));
    }
}
