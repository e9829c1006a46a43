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
    private final Document document;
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
        document = session.document;
        getStyleClass().addAll("side", "inspector");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        MethodTools tools = new MethodTools(session);
        add(
                "Method",
                header(() -> document.variant().name(), tools.presets()),
                tools.steps(),
                following(
                        new MethodSheet(document, showBasis),
                        () -> document.variant().name(),
                        () -> List.of(document.variant(), document.mesh().map(MeshSpec::prepare))));
        add(
                "Mesh",
                header(() -> document.mesh().map(Inspector::describe).orElse("No mesh"), meshTools),
                following(Sheets.mesh(document), () -> "", document::mesh));
        add("View", following(Sheets.view(session), () -> "", document::view));
        Action reset = Action.of("Reset", "Leaves this layer's look to the palette.", this::resetLayer);
        layerTab = add(
                "Layer",
                header(this::layerTitle, reset.button()),
                following(
                        Sheets.layer(session),
                        session::layer,
                        () -> List.of(document.view().layers(), document.view().overlays())));
        SettingsSheet project = following(Sheets.project(document), () -> "", document::experiment);
        project.setMinHeight(120);
        project.setMaxHeight(120);
        add(
                "Project",
                project,
                header(() -> "Reference: " + describeReference(), referenceTools),
                following(
                        Sheets.reference(document),
                        () -> "",
                        () -> Optional.ofNullable(document.experiment().reference())));
        PickCard pick = new PickCard(session, previousFold, nextFold);
        getChildren().addAll(Widgets.growing(tabs), about(pick), pick);
    }

    /** What the project says to look for. It gives way to a picked point. */
    private Node about(Node pick) {
        Label text = Widgets.paragraph("", "muted", "about");
        text.setMaxSize(Double.MAX_VALUE, 120);
        session.changes.watch(
                () -> pick.isVisible() ? "" : document.experiment().description(), description -> {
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

    /** Has a sheet start afresh when its {@code subject} changes, and follow its {@code values}. */
    private SettingsSheet following(SettingsSheet sheet, Supplier<Object> subject, Supplier<Object> values) {
        session.changes.watch(() -> List.of(session.document.generation(), subject.get()), any -> sheet.reset());
        session.changes.watch(values, any -> sheet.refresh());
        return Widgets.growing(sheet);
    }

    private Node header(Supplier<String> title, Node tools) {
        Label label = Widgets.label("", "subject");
        session.changes.watch(title, label::setText);
        return Widgets.styled(Widgets.row(label, Widgets.spacer(), tools), "sheet-header");
    }

    private String layerTitle() {
        return session.stages().stream()
                .filter(layer -> layer.id().equals(session.layer()))
                .map(Layer::title)
                .findFirst()
                .orElseGet(() -> Field.inWords(session.layer()));
    }

    private void resetLayer() {
        String id = session.layer();
        document.editView(
                "Reset layer",
                view -> view.withStyle(
                        id, LayerStyle.AUTO.withVisible(view.style(id).visible())));
    }

    private String describeReference() {
        Reference reference = document.experiment().reference();
        if (reference == null) {
            return document.mesh().map(MeshSpec::shape).flatMap(Shape::exact).isPresent()
                    ? "the mesh's shape"
                    : document.mesh().map(MeshSpec::decimate).isPresent() ? "the mesh before decimation" : "none";
        }
        return Objects.requireNonNullElseGet(
                reference.formula() != null ? reference.formula() : reference.variant(),
                () -> describe(reference.mesh().orElseThrow()));
    }

    private static String describe(MeshSpec mesh) {
        String unfiled = mesh.source().isWithheld() ? "Mesh to be located" : "Embedded mesh";
        return mesh.path()
                .map(file -> file.toFile().getName())
                .orElse(mesh.shape() != null ? "Generated shape" : unfiled);
    }
}
