package org.patchbench.workbench.actions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.figure.Animation;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.Figure;
import org.patchbench.figure.FigureFormat;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.surface.Layer;
import org.patchbench.view.Camera;
import org.patchbench.view.Colouring;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.Inset;
import org.patchbench.view.PageSize;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.CheckList;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.CommandText;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Session;
import org.patchbench.workbench.sheet.ValueSheet;
import org.patchbench.workbench.viewport.ViewportGrid;

/** Previews, stores and exports a figure: what the viewports show, or one that the project stores. */
final class FigureDialog {
    private static final String ON_SCREEN = "";
    private static final double PAGE_MILLIMETRES = 180;
    private static final Set<String> PAGE_KEYS = Set.of(
            "size", "dpi", "background", "palette", "columns", "title", "captions", "labels", "colourBar", "fontSize");

    private static final String DIALOG = "figure";

    /** What belongs to a journal's style rather than to one picture. */
    private static final Set<String> KEPT_PAGE_KEYS =
            Set.of("dpi", "background", "palette", "labels", "colourBar", "fontSize");

    private static final Set<String> KEPT_FILE_KEYS = Set.of("format", "carried", "size");

    /** What else the dialog remembers. */
    record Kept(
            @Setting(help = "The kind of file.", byDefault = "png")
            FigureFormat format,

            @Setting(help = "Whether the file carries the experiment.", byDefault = "true")
            boolean carried,

            @Setting(help = "The size that was typed last, if any.", byDefault = "")
            String size) {
        Kept {
            if (!size.isEmpty()) {
                PageSize.parse(size, null);
            }
        }
    }

    private final Kept kept;
    private final String shapedSize;
    private final Session session;
    private final Document document;
    private final FigureSpec onScreen;
    private final FigurePreview preview;
    private final ValueSheet<FigureSpec> sheet;
    private final ValueSheet<Inset> insetSheet;
    private final ViewportGrid grid;
    private final Map<String, String> stageTitles = new LinkedHashMap<>();
    private final Chooser<String> stored =
            new Chooser<>(name -> name.equals(ON_SCREEN) ? "What is on screen" : name, this::load);
    private final CheckList<String> variants = new CheckList<>(name -> name, "All", names -> change("variants", names));
    private final CheckList<String> stages =
            new CheckList<>(id -> stageTitles.getOrDefault(id, id), "As in the view", ids -> change("stages", ids));
    private final CheckList<Colouring.Type> colourings =
            new CheckList<>(Colouring.Type::title, "As in the view", this::colour);
    private final AnimationFields animation = new AnimationFields(this::animate);
    private final CheckBox inset = new CheckBox("Magnify the probed point");
    private final CheckBox carried = new CheckBox("Carry the experiment, so that the file reopens");
    /** Never remembered: each figure that hands over a mesh is a decision. */
    private final CheckBox embed = new CheckBox("Copy the mesh in, for all who get the file");

    private final TextField name = new TextField();
    private final Chooser<FigureFormat> format = new Chooser<>(FigureFormat::name, any -> {});

    FigureDialog(Session session, ViewportGrid grid) {
        this.session = session;
        document = session.document;
        this.grid = grid;
        kept = session.preferences.remembered(DIALOG, Settings.defaults(Kept.class), KEPT_FILE_KEYS);
        FigureSpec shaped = onScreen(grid);
        shapedSize = shaped.size();
        FigureSpec sized = kept.size.isEmpty() ? shaped : Settings.replace(shaped, "size", kept.size);
        onScreen = session.preferences.remembered(DIALOG, sized, KEPT_PAGE_KEYS);
        preview = new FigurePreview(session.pipeline);
        sheet = new ValueSheet<>("figure", onScreen, this::hasRow, any -> redraw());
        insetSheet = new ValueSheet<>(
                "inset", Settings.defaults(Inset.class), Set.of("zoom", "corner")::contains, this::changeFirstInset);
        session.stages().forEach(layer -> stageTitles.put(layer.id(), layer.title()));
    }

    /** A fitted camera leaves the page's height to the layout. Any other needs panels shaped like the viewports. */
    private FigureSpec onScreen(ViewportGrid grid) {
        List<String> names = session.panels().stream().map(Panel::name).toList();
        FigureSpec spec = Settings.replace(FigureSpec.DEFAULT, "variants", names);
        if (document.camera().zoom() == null) {
            return grid.columns() < names.size() ? Settings.replace(spec, "columns", grid.columns()) : spec;
        }
        long height = Math.round(PAGE_MILLIMETRES * grid.getHeight() / grid.getWidth());
        return paged(spec, (int) PAGE_MILLIMETRES + "x" + height + "mm", String.valueOf(grid.columns()));
    }

    private static FigureSpec paged(FigureSpec spec, String size, String columns) {
        return Settings.with(spec, Map.of("size", size, "columns", columns));
    }

    void show() {
        carried.setSelected(kept.carried);
        carried.setId("carried");
        embed.setId("embed");
        embed.disableProperty().bind(carried.selectedProperty().not());
        inset.setId("inset");
        inset.setOnAction(event ->
                change("insets", inset.isSelected() ? probedInset().stream().toList() : List.of()));
        Widgets.identify(format, "format", "Format");

        name.setId("figure-name");
        name.setPromptText("Name in the project");
        name.setOnAction(event -> store());
        GridPane panels = Widgets.styled(new GridPane(), "form");
        Widgets.addField(panels, "Figure", stored);
        Widgets.addField(panels, "Variants", variants);
        Widgets.addField(panels, "Stages", stages);
        Widgets.addField(panels, "Colourings", colourings);
        Widgets.addField(panels, "Animate", animation);
        Node keeping = Widgets.row(
                Widgets.growing(name),
                Action.of("Store", "Keeps this figure in the project, to be exported again as it is.", this::store)
                        .button(),
                Action.of("Remove figure", "Removes the figure of this name from the project.", this::remove)
                        .iconButton(Feather.TRASH_2));
        VBox side = new VBox(8, panels, Widgets.growing(sheet), inset, insetSheet, carried, embed, keeping);
        insetSheet.setMinHeight(76);
        insetSheet.setPrefHeight(76);
        side.setPrefWidth(350);
        side.setMinWidth(350);
        sheet.setPrefHeight(305);
        session.dialogs.show(
                "Export a figure",
                new HBox(14, Widgets.growing(preview), side),
                Exports.copyButton(this::command),
                format,
                session.dialogs.closeButton("Close"),
                Action.of("Export…", this::export).button());
        session.dialogs.whenClosed(this::close);
        load(ON_SCREEN);
    }

    /** A stored figure's page is its own, and is not taken for the user's habit. */
    private void close() {
        preview.close();
        FigureSpec spec = sheet.value();
        boolean own = ON_SCREEN.equals(stored.getValue());
        boolean still = spec.animate() == null;
        boolean typed = !spec.size().equals(shapedSize) && !spec.size().equals(FigureSpec.DEFAULT.size());
        String size = !own || !still ? kept.size : typed ? spec.size() : "";
        Kept now = new Kept(still ? format.getValue() : kept.format, carried.isSelected(), size);
        session.preferences.remember(DIALOG, now, KEPT_FILE_KEYS);
        if (own) {
            session.preferences.remember(DIALOG, spec, KEPT_PAGE_KEYS);
        }
    }

    private void load(String figure) {
        name.setText(figure);
        stored.display(
                Stream.concat(Stream.of(ON_SCREEN), document.experiment().figures().keySet().stream())
                        .toList(),
                figure);
        FigureSpec spec = document.experiment().figures().getOrDefault(figure, onScreen);
        animation.display(spec.animate(), document.experiment().variants());
        sheet.display(spec);
        variants.display(document.experiment().variantNames(), spec.variants());
        List<String> ids = List.copyOf(stageTitles.keySet());
        stages.display(
                ids,
                spec.stages().contains(FigureSpec.ALL_STAGES)
                        ? session.stages().stream()
                                .filter(layer -> !layer.isAside())
                                .map(Layer::id)
                                .toList()
                        : spec.stages());
        colourings.display(
                List.of(Colouring.Type.values()),
                spec.colourings().stream().map(Colouring::type).toList());
        List.of(variants, stages, colourings)
                .forEach(list -> list.setDisable(!spec.panels().isEmpty()));

        animation.setDisable(spec.plot() != null);
        offerFormats();
        inset.setSelected(!spec.insets().isEmpty());
        inset.setDisable(spec.insets().isEmpty() && probedInset().isEmpty());
        redraw();
    }

    private boolean hasRow(String path) {
        return PAGE_KEYS.contains(path) || (path.equals("fps") && animation.isAnimated());
    }

    private void offerFormats() {
        boolean still = sheet.value().animate() == null;
        List<FigureFormat> formats = still ? FigureFormat.STILLS : List.of(FigureFormat.GIF, FigureFormat.PNG);
        if (!format.getItems().equals(formats)) {
            format.display(formats, still ? kept.format : FigureFormat.GIF);
        }
    }

    private void animate(@Nullable String how) {
        FigureSpec spec = sheet.value();
        if (Objects.equals(how, spec.animate())) {
            return;
        }
        if (ON_SCREEN.equals(stored.getValue()) && (how == null) != (spec.animate() == null)) {
            // A model that is wholly in view must stay so as it moves; a close-up keeps its camera.
            boolean refits = how != null && grid.showsWholeModel();
            Camera fitted = document.camera().fitted();
            spec = Settings.replace(spec, "size", refits ? FigureSpec.DEFAULT.size() : onScreen.size())
                    .withView(refits ? document.view().withCamera(fitted) : null);
            if (how != null && !refits) {
                spec = Settings.replace(spec, "size", "960x" + Math.round(960 * grid.getHeight() / grid.getWidth()));
            }
        }
        sheet.display(spec.animated(how));
        offerFormats();
        redraw();
    }

    private Optional<Inset> probedInset() {
        return grid.probed().map(viewport -> {
            Vec3 point = session.picks.probe().orElseThrow().point().position();
            Vec3 pixel = viewport.projector().project(point);
            return Settings.replace(Settings.defaults(Inset.class), "point", Real3.of(point))
                    .clearOf(pixel.x() / viewport.getWidth(), pixel.y() / viewport.getHeight());
        });
    }

    private void changeFirstInset(Inset first) {
        Stream<Inset> others = sheet.value().insets().stream().skip(1);
        change("insets", Stream.concat(Stream.of(first), others).toList());
    }

    private void colour(List<Colouring.Type> types) {
        Colouring seen = document.view().colouring();
        change(
                "colourings",
                types.stream()
                        .map(type -> session.preferences.colouringAs(seen, type))
                        .toList());
    }

    private void change(String key, Object value) {
        FigureSpec spec = Settings.replace(sheet.value(), key, value);
        // The page that was shaped after the viewports does not suit other panels.
        if (!key.equals("insets")
                && spec.animate() == null
                && spec.size().equals(onScreen.size())
                && Objects.equals(spec.columns(), onScreen.columns())) {
            spec = paged(spec, kept.size.isEmpty() ? FigureSpec.DEFAULT.size() : kept.size, Setting.AUTO);
        }
        sheet.display(spec);
        redraw();
    }

    private Figure figure() {
        String typed = name.getText().strip();
        return new Figure(document.experiment(), typed.isEmpty() ? "figure" : typed, sheet.value());
    }

    private void redraw() {
        sheet.value().insets().stream().findFirst().ifPresent(insetSheet::display);
        Widgets.show(insetSheet, !sheet.value().insets().isEmpty());
        preview.draw(figure());
    }

    /** A figure of the screen keeps this view, whatever the window shows later. */
    private void store() {
        if (!sheet.confirmAccepted()) {
            return;
        }
        Figure figure = figure();
        FigureSpec spec =
                ON_SCREEN.equals(stored.getValue()) ? figure.spec().standalone(document.view()) : figure.spec();
        String key = name.getText().isBlank()
                ? "figure " + (document.experiment().figures().size() + 1)
                : figure.name();
        document.editFigures("Store figure", figures -> figures.put(key, spec));
        load(key);
    }

    private void remove() {
        document.editFigures(
                "Remove figure", figures -> figures.remove(name.getText().strip()));
        load(ON_SCREEN);
    }

    private CommandText command() {
        return CommandText.figure(document, sheet.value())
                .flag("--no-experiment", !carried.isSelected())
                .flag("--embed", carried.isSelected() && embed.isSelected())
                .option(
                        "-o",
                        document.fileStem() + "-figure." + format.getValue().extension());
    }

    private void export() {
        if (!sheet.confirmAccepted() || !insetSheet.confirmAccepted()) {
            return;
        }
        Figure figure = figure();
        Optional<Animation> frames;
        try {
            frames = figure.animation();
        } catch (InputException shownInThePreview) {
            return;
        }
        Cargo cargo = carried.isSelected() ? Cargo.of(figure, embed.isSelected()) : null;
        Optional<String> numbering = frames.filter(any -> format.getValue() == FigureFormat.PNG)
                .map(all -> "Its " + all.frameCount() + " frames are numbered from -0001.png.");
        Optional<String> remark = Stream.of(
                        numbering, Optional.ofNullable(cargo).flatMap(Cargo::summary))
                .flatMap(Optional::stream)
                .reduce((one, other) -> one + " " + other);
        List<String> extensions = List.of(format.getValue().extension());
        session.exporter.export("Export the figure", "-figure", extensions, remark, (file, job) -> {
            // The file dialog has asked about that name alone.
            for (Path frame : figure.filesFor(file)) {
                if (!frame.equals(file) && Files.exists(frame)) {
                    throw new InputException(frame + " exists; remove those frames, or choose another name");
                }
            }
            figure.export(List.of(file), cargo, session.pipeline, job);
            Exports.tell(session, Exports.warningsOn(figure, cargo));
        });
    }
}
