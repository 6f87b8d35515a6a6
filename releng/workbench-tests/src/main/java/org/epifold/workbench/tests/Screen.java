package org.epifold.workbench.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Finds and works the window's controls from another thread. */
final class Screen {
    private static final long PATIENCE_SECONDS = Long.getLong("epifold.tour.patience", 90);

    /** Something done on the UI thread. */
    interface Deed {
        void run() throws Exception;
    }

    private Screen() {}

    static <T> T get(Callable<T> question) throws Exception {
        return PlatformUI.getWorkbench().getDisplay().syncCall(question::call);
    }

    static void act(Deed deed) throws Exception {
        get(() -> {
            deed.run();
            return true;
        });
    }

    /** Starts something that does not return while its dialog is open. */
    static void begin(Runnable deed) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(deed);
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + PATIENCE_SECONDS * 1_000_000_000;
        while (!get(condition)) {
            if (System.nanoTime() - end > 0) {
                throw new AssertionError("Waited in vain until " + what + ". The window shows:\n" + get(Screen::words));
            }
            Thread.sleep(40);
        }
    }

    static void awaitWords(String words) throws Exception {
        await("a view says \"" + words + "\"", () -> words().contains(words));
    }

    static void check(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("It is not so that " + what);
        }
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static ITextEditor editor() {
        return (ITextEditor) page().getActiveEditor();
    }

    static IDocument document() {
        return editor().getDocumentProvider().getDocument(editor().getEditorInput());
    }

    static String text() throws Exception {
        return get(() -> document().get());
    }

    /** Replaces the first place where the editor has this text. */
    static void type(String before, String after) throws Exception {
        act(() -> document().replace(document().get().indexOf(before), before.length(), after));
    }

    static void caretAfter(String words) throws Exception {
        act(() -> {
            page().activate(editor());
            editor().selectAndReveal(document().get().indexOf(words) + words.length(), 0);
        });
    }

    static void editorAction(String id) {
        editor().getAction(id).run();
    }

    static IFile example(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").getFile(name + ".epi");
    }

    static void open(String example) throws Exception {
        act(() -> {
            page().closeAllEditors(false);
            IDE.openEditor(page(), example(example));
        });
    }

    static void showView(String id) throws Exception {
        act(() -> page().showView("org.epifold.ui.views." + id));
    }

    /** The visible controls of a type, in all windows. */
    static <T extends Control> List<T> all(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .flatMap(Screen::within)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static <T extends Control> Optional<T> tagged(Class<T> type, String key, String value) {
        return all(type).stream()
                .filter(control -> value.equals(control.getData(key)))
                .findFirst();
    }

    /** All that the views say in words. */
    static String words() {
        return all(StyledText.class).stream()
                .filter(text -> !text.getEditable())
                .map(StyledText::getText)
                .collect(Collectors.joining("\n"));
    }

    static void press(String label) throws Exception {
        Callable<Optional<Button>> button = () -> all(Button.class).stream()
                .filter(b -> b.getText().replace("&", "").equals(label) && b.isEnabled())
                .findFirst();
        await(label + " can be pressed", () -> button.call().isPresent());
        Button found = get(button).orElseThrow();
        begin(() -> found.notifyListeners(SWT.Selection, new Event()));
    }

    static void fill(String key, String name, String value) throws Exception {
        await(
                "there is a field for " + name,
                () -> tagged(Text.class, key, name).isPresent());
        act(() -> {
            Text field = tagged(Text.class, key, name).orElseThrow();
            field.setText(value);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    static void click(Control control, int x, int y) {
        for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
            Event event = new Event();
            event.button = 1;
            event.x = x;
            event.y = y;
            control.notifyListeners(type, event);
        }
    }

    /** Chooses an item of the menu bar. */
    static void menu(String title, String label) throws Exception {
        MenuItem item = get(() -> {
            Menu menu = item(page().getWorkbenchWindow().getShell().getMenuBar(), title)
                    .getMenu();
            menu.notifyListeners(SWT.Show, new Event());
            return item(menu, label);
        });
        begin(() -> {
            item.setSelection(!item.getSelection());
            item.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static MenuItem item(Menu menu, String label) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "No menu item " + label + " among " + Arrays.toString(menu.getItems())));
    }

    private static Stream<Control> within(Control control) {
        if (!control.isVisible()) {
            return Stream.empty();
        }
        Control[] children = control instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Screen::within));
    }
}
