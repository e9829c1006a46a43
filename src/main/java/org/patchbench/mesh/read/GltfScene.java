package org.patchbench.mesh.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;

/** Where the nodes of a glTF file put things: by their ancestors, as GPU instances, and as the joints of a skin. */
final class GltfScene {
    static final String INSTANCING = "EXT_mesh_gpu_instancing";
    static final String VISIBILITY = "KHR_node_visibility";

    /** A node in the world. {@code name} is its own, or else that of its nearest ancestor that has one. */
    record Node(int index, JsonNode json, AffineMap placement, String name, boolean visible) {}

    /** The nodes of the default scene, depth first. */
    final List<Node> shown = new ArrayList<>();

    private final GltfFile file;
    private final GltfAccessors accessors;
    private final SoupBuilder soup;
    private final Map<Integer, Node> placed = new HashMap<>();

    GltfScene(GltfFile file, GltfAccessors accessors, SoupBuilder soup) {
        this.file = file;
        this.accessors = accessors;
        this.soup = soup;
        JsonNode json = file.json;
        Set<Integer> children = json.path("nodes")
                .valueStream()
                .flatMap(node -> node.path("children").valueStream())
                .map(JsonNode::asInt)
                .collect(Collectors.toSet());
        List<JsonNode> parentless = IntStream.range(0, json.path("nodes").size())
                .filter(node -> !children.contains(node))
                .<JsonNode>mapToObj(IntNode::valueOf)
                .toList();
        Iterable<JsonNode> roots = json.path("scenes").isEmpty()
                ? parentless
                : file.item("scenes", IntNode.valueOf(GltfFile.whole(json, "scene", 0)))
                        .path("nodes");
        Set<Integer> seen = new HashSet<>();
        roots.forEach(root -> shown.addAll(tree(root, seen)));
        if (json.has("skins")) {
            // Exporters leave skeletons out of the scene.
            parentless.stream()
                    .filter(root -> !seen.contains(root.asInt()))
                    .forEach(root -> tree(root, new HashSet<>()));
        }
    }

    /** Without recursion, since a chain of nodes may be of any length. */
    private List<Node> tree(JsonNode root, Set<Integer> seen) {
        List<Node> tree = new ArrayList<>();
        Deque<Node> waiting =
                new ArrayDeque<>(List.of(child(new Node(-1, root, AffineMap.IDENTITY, "", true), root, seen)));
        while (!waiting.isEmpty()) {
            Node node = waiting.removeFirst();
            tree.add(node);
            placed.putIfAbsent(node.index, node);
            JsonNode children = node.json.path("children");
            for (int i = children.size() - 1; i >= 0; i--) {
                waiting.addFirst(child(node, children.path(i), seen));
            }
        }
        return tree;
    }

    private Node child(Node parent, JsonNode index, Set<Integer> seen) {
        JsonNode node = file.item("nodes", index);
        soup.spend(SoupBuilder.PER_PART);
        try {
            if (!seen.add(index.asInt())) {
                throw new InputException("it has two parents or is its own ancestor; export the file again");
            }
            double[] matrix = GltfFile.numbers(node, "matrix", new double[16]);
            AffineMap own = node.has("matrix")
                    ? AffineMap.ofColumns(i -> matrix[i], 4)
                    : AffineMap.of(
                            Vec3.at(GltfFile.numbers(node, "translation", 0, 0, 0), 0),
                            GltfFile.numbers(node, "rotation", 0, 0, 0, 1),
                            Vec3.at(GltfFile.numbers(node, "scale", 1, 1, 1), 0));
            String name = node.path("name").asText(parent.name);
            boolean visible = node.at("/extensions/" + VISIBILITY + "/visible").asBoolean(true);
            return new Node(index.asInt(), node, parent.placement.around(own), name, parent.visible && visible);
        } catch (InputException failure) {
            throw failure.in("node " + index.asInt());
        }
    }

    /** Each place at which a node shows its mesh: its GPU instances, or else its own. */
    Stream<AffineMap> placementsOf(Node node) {
        JsonNode given = node.json.path("extensions").path(INSTANCING).path("attributes");
        if (given.isEmpty() || !given.isObject()) {
            return Stream.of(node.placement);
        }
        int count = accessors.of(given.elements().next(), 1, 16).count();
        soup.spend((long) SoupBuilder.PER_PART * count);
        return IntStream.range(0, count)
                .mapToObj(i -> node.placement.around(AffineMap.of(
                        Vec3.at(ofInstance(given, "TRANSLATION", i, count, 0, 0, 0), 0),
                        ofInstance(given, "ROTATION", i, count, 0, 0, 0, 1),
                        Vec3.at(ofInstance(given, "SCALE", i, count, 1, 1, 1), 0))));
    }

    private double[] ofInstance(JsonNode given, String name, int instance, int count, double... otherwise) {
        int width = otherwise.length;
        if (!given.has(name)) {
            return otherwise;
        }
        double[] all = accessors.of(given, name, width, width, count).numbers();
        return Arrays.copyOfRange(all, width * instance, width * (instance + 1));
    }

    /** The place of each vertex of a skinned primitive: the mean of its joints' maps. The mesh's own node has no say. */
    IntFunction<AffineMap> skinned(JsonNode skin, JsonNode given, int count) {
        List<AffineMap> joints = joints(skin);
        List<double[]> numbers = new ArrayList<>();
        List<double[]> weights = new ArrayList<>();
        for (int set = 0; given.has("JOINTS_" + set); set++) {
            soup.spend(4L * count);
            numbers.add(accessors.of(given, "JOINTS_" + set, 4, 4, count).numbers());
            weights.add(accessors.of(given, "WEIGHTS_" + set, 4, 4, count).numbers());
        }
        return vertex -> {
            AffineMap sum = AffineMap.ZERO;
            double total = 0;
            for (int set = 0; set < weights.size(); set++) {
                for (int i = 4 * vertex; i < 4 * vertex + 4; i++) {
                    double weight = weights.get(set)[i];
                    if (weight > 0) {
                        sum = sum.plus(weight, joint(joints, numbers.get(set)[i]));
                        total += weight;
                    }
                }
            }
            // Rounded weights miss 1, which would pull the vertex towards the origin.
            return total > 0 ? AffineMap.ZERO.plus(1 / total, sum) : joint(joints, 0);
        };
    }

    private static AffineMap joint(List<AffineMap> joints, double number) {
        if (!(number >= 0 && number < joints.size())) {
            throw new InputException("a vertex names the joint " + SoupBuilder.spelled(number) + ", and its skin has "
                    + joints.size() + "; export the file again");
        }
        return joints.get((int) number);
    }

    private List<AffineMap> joints(JsonNode skin) {
        JsonNode nodes = skin.path("joints");
        soup.spend((long) SoupBuilder.PER_PART * nodes.size());
        double[] unbind = skin.has("inverseBindMatrices")
                ? accessors.of(skin.path("inverseBindMatrices"), 16, 16).numbers()
                : null;
        List<AffineMap> joints = new ArrayList<>();
        for (JsonNode index : nodes) {
            int at = 16 * joints.size();
            Node joint = placed.get(index.asInt(-1));
            if (joint == null || (unbind != null && at >= unbind.length)) {
                throw new InputException("its skin lacks the node or the inverse bind matrix of joint " + joints.size()
                        + "; export the file again");
            }
            AffineMap placement = joint.placement;
            joints.add(unbind == null ? placement : placement.around(AffineMap.ofColumns(i -> unbind[at + i], 4)));
        }
        return joints;
    }
}
