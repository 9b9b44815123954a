package org.respite.rcp.internal;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionFactory.IWorkbenchAction;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.respite.rcp.internal.help.HelpCommands;

/** The menu bar and tool bar. Other bundles add their items to the groups named here. */
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(viewMenu());
        bar.add(helpMenu());
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        IToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        add(tools, ActionFactory.SAVE);
        // As commands, because the platform hides tools that have the ids of its undo and redo actions.
        tools.add(command("Undo", IWorkbenchCommandConstants.EDIT_UNDO, Map.of()));
        tools.add(command("Redo", IWorkbenchCommandConstants.EDIT_REDO, Map.of()));
        bar.add(new ToolBarContributionItem(tools, "org.respite.rcp.tools"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private IMenuManager fileMenu() {
        MenuManager create = new MenuManager("&New", "new");
        wizards(window.getWorkbench().getNewWizardRegistry().getRootCategory())
                .filter(wizard -> wizard.getId().startsWith("org.respite."))
                .sorted(Comparator.comparing(IWizardDescriptor::getId))
                .forEach(wizard -> create.add(command(wizard.getLabel() + "...", IWorkbenchCommandConstants.FILE_NEW,
                        Map.of(IWorkbenchCommandConstants.FILE_NEW_PARM_WIZARDID, wizard.getId()))));

        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        menu.add(create);
        menu.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
        menu.add(command("&Open File...", OpenFileHandler.COMMAND, Map.of()));
        menu.add(command("Open &the Example", OpenExampleHandler.COMMAND, Map.of()));
        menu.add(new Separator());
        add(menu, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        menu.add(new Separator());
        add(menu, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        menu.add(new Separator(IWorkbenchActionConstants.IMPORT_EXT));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        menu.add(new Separator());
        add(menu, ActionFactory.QUIT);
        return menu;
    }

    private IMenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        add(menu, ActionFactory.UNDO, ActionFactory.REDO);
        menu.add(new Separator());
        menu.add(command("Cu&t", IWorkbenchCommandConstants.EDIT_CUT, Map.of()));
        menu.add(command("&Copy", IWorkbenchCommandConstants.EDIT_COPY, Map.of()));
        menu.add(command("&Paste", IWorkbenchCommandConstants.EDIT_PASTE, Map.of()));
        menu.add(command("&Delete", IWorkbenchCommandConstants.EDIT_DELETE, Map.of()));
        menu.add(new Separator());
        menu.add(command("Select &All", IWorkbenchCommandConstants.EDIT_SELECT_ALL, Map.of()));
        menu.add(command("&Find", IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, Map.of()));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        return menu;
    }

    private IMenuManager viewMenu() {
        MenuManager menu = new MenuManager("&View", "org.respite.menu.view");
        menu.add(command("S&tart Page", StartPage.COMMAND, Map.of()));
        menu.add(view("&Sessions", SessionsView.ID));
        menu.add(view("&Problems", IPageLayout.ID_PROBLEM_VIEW));
        menu.add(view("&Console", IConsoleConstants.ID_CONSOLE_VIEW));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        menu.add(new Separator());
        menu.add(ThemeAction.light(window));
        menu.add(ThemeAction.dark(window));
        menu.add(new Separator());
        IWorkbenchAction reset = action(ActionFactory.RESET_PERSPECTIVE);
        reset.setText("&Reset the Layout...");
        menu.add(reset);
        return menu;
    }

    private IMenuManager helpMenu() {
        MenuManager menu = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        menu.add(command("&Help on This Page", HelpCommands.HERE, Map.of()));
        menu.add(command("&Walk-through", HelpCommands.MANUAL, Map.of(HelpCommands.PAGE, "walkthrough.md")));
        menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        menu.add(new Separator("about"));
        add(menu, ActionFactory.ABOUT);
        return menu;
    }

    private void add(IContributionManager manager, ActionFactory... factories) {
        for (ActionFactory factory : factories) {
            manager.add(action(factory));
        }
    }

    private IWorkbenchAction action(ActionFactory factory) {
        if (getAction(factory.getId()) == null) {
            register(factory.create(window));
        }
        return (IWorkbenchAction) getAction(factory.getId());
    }

    private IContributionItem view(String label, String id) {
        return command(label, IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
                Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, id));
    }

    private IContributionItem command(String label, String id, Map<String, String> parameters) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(window, "respite." + label, id,
                CommandContributionItem.STYLE_PUSH);
        item.label = label;
        item.parameters = parameters;
        return new CommandContributionItem(item);
    }

    private static Stream<IWizardDescriptor> wizards(IWizardCategory category) {
        return Stream.concat(Stream.of(category.getWizards()),
                Stream.of(category.getCategories()).flatMap(Menus::wizards));
    }
}
