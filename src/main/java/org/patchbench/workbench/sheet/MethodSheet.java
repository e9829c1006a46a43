package org.patchbench.workbench.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.patchbench.basis.formula.Formula;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.method.BasisMethod;
import org.patchbench.settings.Settings;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.document.VariantEdits;

/** The selected variant's settings. Of a typed basis it has the parameters; the formulas are on the Basis tab. */
final class MethodSheet extends DocumentSheet {
    private static final Set<String> RARE = Set.of(
            "prepare",
            "patchEnergy",
            "patchDomain",
            "blend",
            "regularity",
            "tolerance",
            "outline",
            "shortcuts",
            "curveOrder",
            "ring",
            "weightPower",
            "lambda",
            "guard",
            "implicit",
            "crossSpline",
            "guide",
            "fit",
            "section",
            "origin");
    private static final String PARAMETER = "basis.parameters.";
    private static final Set<String> WITH_THE_FORMULAS =
            Set.of("basis.corner", "basis.handle", "basis.parameters", "basis.ranges");

    private final Action editFormulas;
    private @Nullable SheetRow link;

    MethodSheet(Document document, Runnable showBasis) {
        super(
                "method",
                document,
                () -> document.variant().entries(),
                RARE,
                (experiment, path, text) ->
                        VariantEdits.replaced(experiment, document.variant().with(Map.of(path, text))));
        editFormulas =
                Action.of("Edit on the Basis tab", "Any new name in a formula becomes a parameter here.", showBasis);
    }

    private boolean isTyped() {
        return document.variant().method() instanceof BasisMethod method && method.basis() instanceof Formula;
    }

    /** A mesh that is prepared for all variants has that setting on its own sheet. */
    @Override
    List<Settings.Entry> entries() {
        boolean prepared = document.mesh()
                .filter(mesh -> mesh.prepare() != MeshSpec.Preparation.NONE)
                .isPresent();
        return super.entries().stream()
                .filter(entry -> !(prepared && entry.path().equals("prepare")))
                .filter(entry -> !(isTyped() && WITH_THE_FORMULAS.contains(entry.path())))
                .toList();
    }

    /** Most formulas hold for one β only, which then has no slider. */
    @Override
    boolean isRare(Settings.Entry entry) {
        return super.isRare(entry)
                || (isTyped()
                        && entry.path().equals("basis.beta")
                        && entry.field().slider() == null
                        && hasDefault(entry));
    }

    @Override
    Optional<String> rangeOf(Settings.Entry entry) {
        return isTyped() && entry.path().startsWith(PARAMETER)
                ? Optional.of("basis.ranges." + entry.path().substring(PARAMETER.length()))
                : Optional.empty();
    }

    @Override
    Optional<SheetRow> linkTo(Settings.Entry entry) {
        if (!isTyped() || !entry.path().equals("basis.functions")) {
            return Optional.empty();
        }
        if (link == null) {
            link = new SheetRow(
                    entry.field().label(), editFormulas.help(), Widgets.styled(editFormulas.link(), "fold"));
        }
        return Optional.of(link);
    }
}
