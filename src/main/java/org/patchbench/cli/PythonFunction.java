package org.patchbench.cli;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.patchbench.experiment.Imported;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.method.Stages;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;

/**
 * A Python function from a coarse mesh to a fine one, as a method. It lasts for one call, and is never saved: a file
 * holds the fine mesh instead.
 */
@Key("python")
public record PythonFunction(
        @Setting(help = "Stands for one function, in every process that it is sent to.")
        String function) implements Method {

    /** The call that answers for each function. Python makes one such call at a time. */
    static final Map<String, PythonCall> CALLS = new ConcurrentHashMap<>();

    Imported applyTo(Mesh coarse, PythonCall call) {
        return Imported.of(
                MeshSpec.of(call.apply(function, coarse.sharedPolygons())).source());
    }

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        return stages.run("function", function, job -> applyTo(mesh.get(), Objects.requireNonNull(CALLS.get(function))))
                .build(mesh, stages);
    }
}
