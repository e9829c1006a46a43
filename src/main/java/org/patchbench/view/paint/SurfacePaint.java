package org.patchbench.view.paint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.measure.FaceWinners;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.view.Colouring;
import org.patchbench.view.Palette;
import org.patchbench.view.Rgb;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Projector;
import org.patchbench.view.scene.Scene;

/**
 * A colouring made ready for one scene: a strip of colours, and for each point of a surface a coordinate into it.
 * Without shaders, a renderer uses the strip as a texture.
 */
public final class SurfacePaint {
    private static final double FAR_OUTSIDE = 4;

    /** The coordinates on one surface. It may be called from many threads. */
    public interface Coordinates {
        /**
         * The coordinate at (u, v) on a face: 0 and 1 are the ends of the strip. Values beyond a scale's range lie
         * outside, so clamp them, after interpolating if possible. The surface is evaluated only where the position and
         * the normal do not suffice.
         */
        double at(int face, double u, double v, Vec3 position, Vec3 normal);
    }

    private final Scene scene;
    private final Quantity quantity;
    private final @Nullable ColourScale scale;

    private SurfacePaint(Scene scene, Quantity quantity, @Nullable ColourScale scale) {
        this.scene = scene;
        this.quantity = quantity;
        this.scale = scale;
    }

    /** One paint for each scene. Scenes with equal colourings share one scale, which spans them all. */
    public static List<SurfacePaint> of(List<Scene> scenes, Framing framing, Job job) {
        return of(scenes, framing, name -> name, job);
    }

    /** The same, with the words by which the scales' titles call the variants. */
    public static List<SurfacePaint> of(List<Scene> scenes, Framing framing, UnaryOperator<String> naming, Job job) {
        List<Quantity> quantities = quantities(scenes, framing, job);
        return of(scenes, framing, naming, quantities, samples(scenes, quantities, job));
    }

    static List<Quantity> quantities(List<Scene> scenes, Framing framing, Job job) {
        return scenes.stream()
                .map(scene -> new Quantity(scene, distanceTarget(scene, scenes).orElse(null), framing, job))
                .toList();
    }

    static Map<Colouring, List<ColourScale.Sample>> samples(List<Scene> scenes, List<Quantity> quantities, Job job) {
        Map<Colouring, List<ColourScale.Sample>> samples = new HashMap<>();
        for (int index = 0; index < scenes.size(); index++) {
            Colouring colouring = scenes.get(index).view().colouring();
            for (Scene.Patches patches : scenes.get(index).patches()) {
                if (patches.painted() && colouring.type().isMapped()) {
                    samples.computeIfAbsent(colouring, key -> new ArrayList<>())
                            .addAll(quantities.get(index).sample(patches.geometry(), job));
                }
            }
        }
        return samples;
    }

    static List<SurfacePaint> of(
            List<Scene> scenes,
            Framing framing,
            UnaryOperator<String> naming,
            List<Quantity> quantities,
            Map<Colouring, List<ColourScale.Sample>> samples) {
        Map<Colouring, ColourScale> scales = new HashMap<>();
        List<SurfacePaint> paints = new ArrayList<>();
        for (Scene scene : scenes) {
            Colouring colouring = scene.view().colouring();
            List<ColourScale.Sample> values = samples.get(colouring);
            if (values != null && !scales.containsKey(colouring)) {
                double unit = Quantity.unit(colouring.type(), framing.radius());
                String title = title(scene, scenes, naming);
                scales.put(
                        colouring,
                        colouring.type() == Colouring.Type.FAIREST
                                ? winners(title, scenes.get(0))
                                : ColourScale.of(colouring, title, values, unit));
            }
            paints.add(new SurfacePaint(scene, quantities.get(paints.size()), scales.get(colouring)));
        }
        return List.copyOf(paints);
    }

    private static ColourScale winners(String title, Scene scene) {
        Set<String> variants = scene.subject().distances().variants().keySet();
        return ColourScale.ofOutcomes(title, FaceWinners.outcomes(variants), scene.palette());
    }

    /** The variant that a scene shows the distance to. Scenes that share a scale share that too. */
    private static Optional<String> distanceTarget(Scene scene, List<Scene> scenes) {
        Colouring colouring = scene.view().colouring();
        if (colouring.type() != Colouring.Type.DISTANCE) {
            return Optional.empty();
        }
        List<String> sharing = scenes.stream()
                .filter(other -> other.view().colouring().equals(colouring))
                .map(other -> other.subject().name())
                .distinct()
                .toList();
        return scene.subject().distances().target(colouring, sharing);
    }

    /** What the colours of one of some scenes show. */
    public static String title(Scene scene, List<Scene> scenes, UnaryOperator<String> naming) {
        return distanceTarget(scene, scenes)
                .map(target -> "Distance to " + naming.apply(target))
                .orElse(scene.view().colouring().type().title());
    }

    public Scene scene() {
        return scene;
    }

    public Colouring.Type type() {
        return scene.view().colouring().type();
    }

    /** Whether these patches of the scene are coloured from the strip, and not with their own plain colour. */
    public boolean appliesTo(Scene.Patches patches) {
        return patches.painted() && type() != Colouring.Type.STUDIO;
    }

    /** The scale for a legend, if a number is shown. */
    public Optional<ColourScale> scale() {
        return Optional.ofNullable(scale);
    }

    /** The stripes, for a renderer that works them out at each pixel. */
    public Optional<Stripes> stripes() {
        return type().isStriped() ? Optional.of(new Stripes(scene.view().colouring())) : Optional.empty();
    }

    /** The number that is shown at a point, or 0 if the colouring has no {@link #scale}. */
    public double value(Surface surface, int face, SurfacePoint point) {
        return quantity.at(surface, face, point);
    }

    /** The colours of a map or of the patches as opaque ARGB; entry i is that of the coordinate (i + ½) / size. */
    public int[] strip(int size) {
        Palette palette = scene.palette();

        int[] strip = new int[size];
        for (int index = 0; index < size; index++) {
            double place = (index + 0.5) / size;
            Rgb colour = palette.surface();
            if (scale != null) {
                colour = scale.colourAt(place);
            } else if (type() == Colouring.Type.PATCHES) {
                colour = palette.patch((int) (place * palette.patches().size()));
            }
            strip[index] = 0xff000000 | colour.packed();
        }
        return strip;
    }

    /** The coordinates on a surface of the scene. They depend on the projector only if the colouring is striped. */
    public Coordinates on(Surface surface, Projector projector) {
        if (type().isStriped()) {
            Stripes stripes = stripes().orElseThrow();
            return (face, u, v, position, normal) ->
                    stripes.phase(projector.axes().toView(normal), projector.towardsViewer(position)) / stripes.count();
        }

        if (type() == Colouring.Type.PATCHES) {
            int colours = scene.palette().patches().size();
            int[] chosen = patchColours(surface.domain(), colours);
            return (face, u, v, position, normal) -> (chosen[face] + 0.5) / colours;
        }
        if (needsDerivatives()) {
            return (face, u, v, position, normal) -> coordinate(surface.at(face, u, v));
        }
        return (face, u, v, position, normal) -> place(value(
                surface,
                face,
                new SurfacePoint(position, normal, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO)));
    }

    /** Whether the colouring is a curvature, which takes more than a position and a normal. */
    public boolean needsDerivatives() {
        return switch (type()) {
            case GAUSSIAN_CURVATURE, MEAN_CURVATURE, MAX_CURVATURE, MIN_CURVATURE -> true;
            default -> false;
        };
    }

    /** Whether a coordinate takes far longer than a position and a normal do, as curvatures and distances do. */
    public boolean isCostly() {
        return type().isMapped() && type() != Colouring.Type.HEIGHT && !type().isPerFace();
    }

    /** The coordinate of a point that is already evaluated, for a colouring that {@link #isCostly}. */
    public double coordinate(SurfacePoint point) {
        return place(quantity.at(point));
    }

    private double place(double value) {
        double place = scale == null ? 0.5 : scale.place(value);
        return Double.isNaN(place) ? 0.5 : Math.max(-FAR_OUTSIDE, Math.min(1 + FAR_OUTSIDE, place));
    }

    /** Gives each face the colour that is rarest among the faces at its corners, and never one from across an edge. */
    private static int[] patchColours(Mesh mesh, int colours) {
        int[] chosen = new int[mesh.faceCount()];
        int[] atVertex = new int[mesh.vertexCount()];
        for (int face = 0; face < chosen.length; face++) {
            int[] cost = new int[colours];
            for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                int twin = mesh.twin(mesh.halfEdge(face, corner));
                if (twin != Mesh.NONE && mesh.face(twin) < face) {
                    cost[chosen[mesh.face(twin)]] += 100;
                }
                for (int colour = 0; colour < colours; colour++) {
                    cost[colour] += (atVertex[mesh.vertex(face, corner)] >> colour) & 1;
                }
            }
            chosen[face] = face % colours;
            for (int colour = 0; colour < colours; colour++) {
                chosen[face] = cost[colour] < cost[chosen[face]] ? colour : chosen[face];
            }
            for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                atVertex[mesh.vertex(face, corner)] |= 1 << chosen[face];
            }
        }
        return chosen;
    }
}
