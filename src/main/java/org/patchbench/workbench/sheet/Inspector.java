package org.patchbench.workbench.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Reference;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.settings.Field;
import org.patchbench.surface.Layer;
import org.patchbench.view.LayerStyle;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** The right-hand side: a sheet for each part of the experiment, and under them the point that was picked. */
public final class Inspector extends VBox {
    private final Session session;
    private final TabPane tabs = Widgets.styled(new TabPane(), "dense");
    private final Tab layerTab;

    /**
     * @param meshTools buttons that change where the mesh comes from
     * @param referenceTools buttons that choose the true surface
     * @param showBasis brings the editor of formulas to the front
     */
    public Inspector(
            Session session,
            Node meshTools,
            Node referenceTools,
            Runnable showBasis,
            Action previousFold,
            Action nextFold) {
        this.session = session;
        Document document = session.document();
        getStyleClass().addAll("side", "inspector");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        MethodTools tools = new MethodTools(session);
        add(
                "Method",
                header(() -> document.variant().name(), tools.presets()),
                tools.steps(),
                sheet(
                        "method",
                        new MethodTarget(document, showBasis),
                        () -> document.variant().name(),
                        () -> List.of(
                                document.variant(),
                                Optional.ofNullable(document.experiment().mesh())
                                        .map(MeshSpec::prepare))));
        add(
                "Mesh",
                header(() -> describe(document.experiment().mesh()), meshTools),
                sheet(
                        "mesh",
                        Targets.mesh(document),
                        () -> "",
                        () -> Optional.ofNullable(document.experiment().mesh())));
        add("View", sheet("view", Targets.view(session), () -> "", document::view));
        layerTab = add(
                "Layer",
                header(
                        this::layerTitle,
                        Action.of("Reset", "Leaves this layer's look to the palette.", this::resetLayer)
                                .button()),
                sheet(
                        "layer",
                        Targets.layer(session),
                        session::layer,
                        () -> List.of(document.view().layers(), document.view().overlays())));
        SettingsSheet project = sheet("project", Targets.project(document), () -> "", document::experiment);
        project.setMinHeight(120);
        project.setMaxHeight(120);
        add(
                "Project",
                project,
                header(() -> "Reference: " + describeReference(), referenceTools),
                sheet(
                        "reference",
                        Targets.reference(document),
                        () -> "",
                        () -> Optional.ofNullable(document.experiment().reference())));
        PickCard pick = new PickCard(session, previousFold, nextFold);
        getChildren().addAll(Widgets.growing(tabs), about(pick), pick);
    }

    /** What the project says to look for. It gives way to a picked point. */
    private Node about(Node pick) {
        Label text = Widgets.paragraph("", "muted", "about");
        text.setMaxSize(Double.MAX_VALUE, 120);
        session.changes()
                .watch(
                        () -> pick.isVisible()
                                ? ""
                                : session.document().experiment().description(),
                        description -> {
                            text.setText(description);
                            text.setTooltip(Widgets.tooltip(description));
                            Widgets.show(text, !description.isBlank());
                        });
        return text;
    }

    /** Brings the style of a layer or an overlay to the front. */
    public void showLayer(String id) {
        session.selectLayer(id);
        tabs.getSelectionModel().select(layerTab);
    }

    private Tab add(String title, Node... content) {
        Tab tab = new Tab(title, new VBox(content));
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT));
        tabs.getTabs().add(tab);
        return tab;
    }

    /** A sheet that starts afresh when its {@code subject} changes, and follows its {@code values}. */
    private SettingsSheet sheet(String id, DocumentTarget target, Supplier<Object> subject, Supplier<Object> values) {
        SettingsSheet sheet = new SettingsSheet(id, target);
        session.changes().watch(() -> List.of(session.document().generation(), subject.get()), any -> sheet.reset());
        session.changes().watch(values, any -> sheet.refresh());
        return Widgets.growing(sheet);
    }

    private Node header(Supplier<String> title, Node tools) {
        Label label = Widgets.label("", "subject");
        session.changes().watch(title, label::setText);
        return Widgets.styled(Widgets.row(label, Widgets.spacer(), tools), "sheet-header");
    }

    private String layerTitle() {
        return session.panel().stream()
                .flatMap(panel -> panel.outcome().construction().layers().stream())
                .filter(layer -> layer.id().equals(session.layer()))
                .map(Layer::title)
                .findFirst()
                .orElseGet(() -> Field.inWords(session.layer()));
    }

    private void resetLayer() {
        String id = session.layer();
        session.document()
                .editView(
                        "Reset layer",
                        view -> view.withStyle(
                                id, LayerStyle.AUTO.withVisible(view.style(id).visible())));
    }

    private String describeReference() {
        Experiment experiment = session.document().experiment();
        Reference reference = experiment.reference();
        if (reference == null) {
            return Optional.ofNullable(experiment.mesh())
                            .map(MeshSpec::shape)
                            .flatMap(Shape::exact)
                            .isPresent()
                    ? "the mesh's shape"
                    : Optional.ofNullable(experiment.mesh())
                                    .map(MeshSpec::decimate)
                                    .isPresent()
                            ? "the mesh before decimation"
                            : "none";
        }
        return Objects.requireNonNullElseGet(
                reference.formula() != null ? reference.formula() : reference.variant(),
                () -> describe(reference.mesh().orElseThrow()));
    }

    private static String describe(@Nullable MeshSpec mesh) {
        if (mesh == null) {
            return "No mesh";
        }
        return mesh.path()
                .map(file -> file.toFile().getName())
                .orElse(
                        mesh.shape() != null
                                ? "Generated shape"
                                : mesh.source().isWithheld() ? "Mesh to be located" : "Embedded mesh");
    }
}
