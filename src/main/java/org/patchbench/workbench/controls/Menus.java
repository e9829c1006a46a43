package org.patchbench.workbench.controls;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** Menus whose items come and go, such as recent files or saved cameras. An item is known by its title. */
public final class Menus {
    private Menus() {}

    public static Menu menu(String title, Signal changes, Supplier<List<Action>> actions) {
        Menu menu = new Menu(title);
        menu.setId("menu-" + Action.idOf(title));
        follow(changes, actions, menu.getItems(), menu::setDisable);
        return menu;
    }

    public static MenuButton button(String title, Signal changes, Supplier<List<Action>> actions) {
        MenuButton button = Widgets.unshrinkable(new MenuButton(title));
        button.setId(Action.idOf(title));
        follow(changes, actions, button.getItems(), button::setDisable);
        return button;
    }

    private static void follow(
            Signal changes, Supplier<List<Action>> actions, ObservableList<MenuItem> items, Consumer<Boolean> disable) {
        changes.watch(() -> actions.get().stream().map(Menus::state).toList(), any -> {
            items.setAll(actions.get().stream().map(Action::menuItem).toList());
            disable.accept(items.stream().allMatch(MenuItem::isDisable));
        });
    }

    private static List<Object> state(Action action) {
        BooleanSupplier checked = action.checked();
        return List.of(action.title(), action.enabled().getAsBoolean(), checked != null && checked.getAsBoolean());
    }
}
