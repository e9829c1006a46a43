package org.patchbench.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.surface.Surface;
import org.patchbench.workbench.document.Preferences;
import org.patchbench.workbench.document.Start;
import org.patchbench.workbench.frame.Frame;

class SheetTest extends WindowTest {
    private static final String TRIGONOMETRIC =
            "'mesh': {'shape': 'icosahedron'}, 'variants': [{'method': {'basis': {'family': 'trigonometric'}}}]";

    @Test
    void changingBetaChangesThePictureAndTheSavedProjectGivesTheSameSurface() {
        show(TRIGONOMETRIC);
        assertFalse(window.workbench.grid().isOnCpu());
        BufferedImage before = window.picture(0);
        assertTrue(Pictures.share(before, 0xffffff) < 0.8, "the model is drawn");

        window.type("#method-basis-beta", "pi/8");
        BufferedImage after = window.picture(0);
        List<Vec3> surface = samples();
        assertTrue(Pictures.difference(before, after) > 0.02);
        assertTrue(window.stage.getTitle().startsWith("●"));

        Path file = folder.resolve("study.json");
        window.files.add(file);
        window.push(KeyCode.SHORTCUT, KeyCode.S);
        window.await("it is saved", () -> window.stage.getTitle().equals("study.json – Patchbench"));

        open(Start.file(file));
        assertEquals("pi/8", window.text("#method-basis-beta"));
        assertEquals(surface, samples());
        assertEquals(0, Pictures.difference(after, window.picture(0)));
    }

    @Test
    void fieldsTakeExpressionsAndRefuseBadValuesInPlace() {
        show("'mesh': {'shape': 'icosahedron'}");
        assertFalse(Driver.get(() -> window.has("#method-basis-beta")));
        window.choose("#method-basis-family", "trigonometric");
        assertFalse(Driver.get(() -> window.has("#method-basis-degree")));

        for (Map.Entry<String, Double> typed :
                List.of(Map.entry("1e-6", 1e-6), Map.entry("0,5", 0.5), Map.entry("3pi/4", 0.75 * Math.PI))) {
            window.type("#method-basis-beta", typed.getKey());
            assertEquals(
                    typed.getValue(),
                    ((Nielson) window.panel(0).outcome().variant().method())
                            .basis()
                            .intervalLength(),
                    1e-15);
        }

        List<Vec3> good = samples();
        window.type("#method-basis-beta", "-0.25");
        assertTrue(window.text(".setting .reason").contains("out of range"));
        assertEquals(good, samples());
        window.push(KeyCode.ESCAPE);
        assertEquals("3pi/4", window.text("#method-basis-beta"));
        assertFalse(Driver.get(() -> window.has(".setting .reason")));

        window.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertEquals(0.5, Real.parse(setting("basis.beta")).value());
        window.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertEquals("3pi/4", setting("basis.beta"));
    }

    @Test
    void aDragShowsCoarseSurfacesFirstAndIsOneStep() {
        Preferences.load(userFolder()).with("triangleBudget", 40_000).save(userFolder());
        show(TRIGONOMETRIC);
        List<Frame> frames = new ArrayList<>();
        Driver.run(() -> window.session.changes.watch(window.session::frame, frame -> frames.add(frame.orElseThrow())));
        Point2D thumb = window.centre("#method-basis-beta-slider .thumb");
        window.drag(MouseButton.PRIMARY, thumb, thumb.add(-15, 0), thumb.add(-30, 0), thumb.add(-50, 0));
        window.settle();

        assertTrue(Real.parse(setting("basis.beta")).value() < 1.5);
        Frame last = frames.get(frames.size() - 1);
        assertTrue(frames.stream().anyMatch(frame -> frame.draft() && frame.triangleCount() < last.triangleCount()));
        assertFalse(last.draft());
        assertEquals(
                window.experiment().variants().get(0),
                last.panels().get(0).outcome().variant());

        window.click("#undo");
        assertEquals("3pi/4", setting("basis.beta"));
        assertFalse(Driver.get(window.document::isModified));
    }

    @Test
    void noStaleSurfaceReplacesANewerOneAndNoneIsKept() {
        show(TRIGONOMETRIC);
        List<Double> betas = new ArrayList<>();
        List<WeakReference<Surface>> surfaces = new ArrayList<>();
        Driver.run(() -> window.session.changes.watch(window.session::panel, panel -> {
            betas.add(((Nielson) panel.orElseThrow().outcome().variant().method())
                    .basis()
                    .intervalLength());
            surfaces.add(new WeakReference<>(panel.orElseThrow().outcome().surface()));
        }));
        for (int step = 1; step <= 60; step++) {
            String beta = (90 - step) + "/100";
            Driver.run(() -> window.document.editVariant("β", variant -> variant.with(Map.of("basis.beta", beta))));
            if (step % 10 == 0) {
                window.settle();
            }
        }
        assertEquals(betas.stream().sorted(Comparator.reverseOrder()).toList(), betas);
        assertEquals(0.3, betas.get(betas.size() - 1), 1e-15);
        window.await("the old surfaces are collected", () -> {
            System.gc();
            return surfaces.stream()
                            .map(WeakReference::get)
                            .filter(Objects::nonNull)
                            .distinct()
                            .count()
                    <= 2;
        });
    }

    @Test
    void aMethodThatRefusesTheMeshLeavesTheLastSurfaceAndOffersTheRemedy() {
        show("'mesh': {'shape': 'icosahedron'}");
        List<Vec3> good = samples();
        window.choose("#method-type", "augmented");
        assertTrue(window.text("#notice-surface").contains("quads"));
        assertEquals(
                "augmented\nThe last good surface",
                window.text(".viewport-name") + "\n" + window.text(".viewport-differences"));
        assertEquals(good, samples());

        window.click("#offer-split-into-quads");
        assertEquals(60, samples().size());
        assertFalse(Driver.get(() -> window.has("#notice-surface")));
    }

    @Test
    void aRareSettingIsFoldedAwayUnlessItWasChanged() {
        show("'mesh': {'shape': 'cube'}, 'variants': [{'method': {'blend': 3}}]");
        assertEquals("3", window.text("#method-blend"));
        assertFalse(Driver.get(() -> window.has("#method-patchDomain")));
        window.click("#method-more");
        window.choose("#method-prepare", "quads");
        window.click("#method-more");
        window.node("#method-prepare");
        assertFalse(Driver.get(() -> window.has("#method-patchDomain")));
    }

    @Test
    void helpOpensTheManualWithItsTablesPicturesAndLinks() {
        show("'mesh': {'shape': 'cube'}");
        window.menu("Manual");
        Scene manual = Driver.get(() -> Window.getWindows().stream()
                .map(Window::getScene)
                .filter(scene -> scene.lookup("#manual-page") != null)
                .findFirst()
                .orElseThrow());
        Driver.run(() -> {
            assertTrue(((ImageView) manual.lookup("#manual-page .image-view"))
                            .getImage()
                            .getWidth()
                    > 500);
            assertFalse(manual.getRoot().lookupAll(".manual-table .body-cell").isEmpty());
            try (Stream<Path> files = Files.walk(Path.of("docs"))) {
                assertEquals(
                        1
                                + files.filter(file -> file.toString().endsWith(".md"))
                                        .count(),
                        ((ListView<?>) manual.lookup("#manual-contents"))
                                .getItems()
                                .size(),
                        "every page can be reached");
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            Node page = manual.lookup("#manual-page");
            page.lookup(".link").getOnMouseClicked().handle(null);
            assertNotEquals(page, manual.lookup("#manual-page"));
        });
    }
}
