package org.epifold.ui.internal.app;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.RunAction;
import org.epifold.ui.internal.editor.EditorCommand;
import org.epifold.ui.internal.views.Views;
import org.epifold.ui.internal.wizards.ExportWizard;
import org.epifold.ui.internal.wizards.ImportWizard;
import org.epifold.ui.internal.wizards.NewModelWizard;
import org.epifold.ui.internal.wizards.NewProjectWizard;

/** The menu bar, with nothing that a modeller has no use for. */
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(file());
        bar.add(edit());
        MenuManager views = new MenuManager("&Analyses", "org.epifold.ui.analyses");
        views.add(new AnalysesMenu(window));
        bar.add(views);
        bar.add(windowMenu());
        MenuManager help = new MenuManager("&Help", "org.epifold.ui.help");
        help.add(new RunAction("&About Epifold", () -> About.show(window.getShell())));
        bar.add(help);
    }

    private MenuManager file() {
        MenuManager menu = new MenuManager("&File", "org.epifold.ui.file");
        menu.add(command("org.epifold.ui.newModel", "&New Model...", () -> new NewModelWizard().open(window)));
        menu.add(new RunAction("New &Project...", () -> new NewProjectWizard().open(window)));
        menu.add(command("org.epifold.ui.open", "&Open...", () -> OpenModel.ask(window.getActivePage())));
        group(menu, ActionFactory.CLOSE, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        menu.add(new Separator());
        menu.add(new RunAction("&Import...", () -> new ImportWizard().open(window)));
        menu.add(new RunAction("&Export or Report...", () -> new ExportWizard().open(window)));
        group(menu, ActionFactory.QUIT);
        return menu;
    }

    private MenuManager edit() {
        MenuManager menu = new MenuManager("&Edit", "org.epifold.ui.edit");
        group(menu, ActionFactory.UNDO, ActionFactory.REDO);
        group(menu, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL);
        group(menu, ActionFactory.FIND);
        menu.add(new Separator());
        for (EditorCommand command : EditorCommand.values()) {
            CommandContributionItemParameter item =
                    new CommandContributionItemParameter(window, null, command.id(), SWT.PUSH);
            item.label = command.label();
            menu.add(new CommandContributionItem(item));
        }
        return menu;
    }

    private MenuManager windowMenu() {
        MenuManager menu = new MenuManager("&Window", "org.epifold.ui.window");
        menu.add(new RunAction("&Models", () -> Views.show(window.getActivePage(), Explorer.ID, null)));
        menu.add(new RunAction("&Outline", () -> Views.show(window.getActivePage(), IPageLayout.ID_OUTLINE, null)));
        menu.add(new RunAction(
                "&Problems", () -> Views.show(window.getActivePage(), IPageLayout.ID_PROBLEM_VIEW, null)));
        menu.add(new Separator());
        menu.add(new RunAction("&Reset Layout", () -> window.getActivePage().resetPerspective()));
        RunAction dark = new RunAction("&Dark Theme", () -> Appearance.setDark(!Appearance.isDark()));
        dark.setChecked(Appearance.isDark());
        menu.addMenuListener(shown -> dark.setChecked(Appearance.isDark()));
        menu.add(dark);
        return menu;
    }

    private void group(MenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            IAction action = factory.create(window);
            register(action);
            menu.add(action);
        }
    }

    private IAction command(String id, String label, Runnable run) {
        IAction action = new RunAction(label, run);
        action.setId(id);
        action.setActionDefinitionId(id);
        register(action);
        return action;
    }
}
