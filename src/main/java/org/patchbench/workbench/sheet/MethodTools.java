package org.patchbench.workbench.sheet;

import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Menus;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** The selected method's own presets and one-step changes. */
final class MethodTools {
    private final Session session;
    private final Document document;

    /** Presets take time to make, and so are not asked for at each turn of the camera. */
    private final Signal methodChanges = new Signal();

    MethodTools(Session session) {
        this.session = session;
        document = session.document;
        session.changes.watch(() -> document.variant().method(), any -> methodChanges.fire());
    }

    Node presets() {
        Signal typeChanges = new Signal();
        methodChanges.watch(() -> document.variant().method().getClass(), any -> typeChanges.fire());
        Node button = Menus.button(
                "Presets",
                typeChanges,
                () -> document.variant().method().presets().keySet().stream()
                        .map(name -> Action.of(
                                name,
                                () -> document.editVariant("Preset " + name, variant -> variant.withPreset(name))))
                        .toList());
        button.visibleProperty().bind(button.disableProperty().not());
        return button;
    }

    Node steps() {
        FlowPane buttons = Widgets.styled(new FlowPane(), "steps");
        buttons.setPrefWrapLength(0);
        methodChanges.watch(
                () -> List.copyOf(document.variant().method().actions().keySet()), names -> {
                    buttons.getChildren()
                            .setAll(names.stream()
                                    .map(name -> Action.of(name, () -> session.attempt(() -> step(name)))
                                            .button())
                                    .toList());
                    Widgets.show(buttons, !names.isEmpty());
                });
        return buttons;
    }

    private void step(String name) {
        document.editVariant(
                name,
                variant -> variant.withMethod(
                        Objects.requireNonNull(variant.method().actions().get(name))
                                .get()));
    }
}
