package org.pumpbench.ui.app;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.pumpbench.ui.analysis.CaseView;
import org.pumpbench.ui.analysis.RevisionDialog;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.hosting.Extension;
import org.pumpbench.ui.navigator.FileActions;
import org.pumpbench.ui.session.Examples;
import org.pumpbench.ui.session.Exports;
import org.pumpbench.ui.session.OutsideFiles;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.sessions.Sessions;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Icons;
import org.pumpbench.ui.widgets.Preferences;
import org.pumpbench.ui.wizards.ImportWizard;
import org.pumpbench.ui.wizards.NewModelWizard;
import org.pumpbench.ui.wizards.Wizards;

/** The menu bar and the tool bar. Their ids are our own, so that the IDE's bundles find no place for their items. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
    private final @NonNull Session session;
    private final @NonNull IWorkbenchWindow window;
    private final Action newModel;
    private final Action importCurves;
    private final Action report;
    private final Action manual;
    private final List<Action> perspectives;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        session = Session.of(configurer.getWindowConfigurer().getWindow());
        window = configurer.getWindowConfigurer().getWindow();
        newModel = Chrome.action("&New Model...", "model", () -> Wizards.open(window, new NewModelWizard(session)));
        importCurves =
                Chrome.action("&Import Curves...", "import", () -> Wizards.open(window, new ImportWizard(session)));
        report = Chrome.action("Repor&t...", "report", () -> ReportDialog.open(session, window.getShell()));
        manual = Chrome.action("&Manual\tF1", "help", () -> Help.openForFocus(window.getShell()));
        perspectives = List.of(
                perspective("&Design", "impeller", Perspectives.DESIGN),
                perspective("&Operation", "system", Perspectives.OPERATION));
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        newModel.setActionDefinitionId(Preferences.BUNDLE + ".newModel");
        importCurves.setActionDefinitionId(Preferences.BUNDLE + ".import");
        report.setActionDefinitionId(Preferences.BUNDLE + ".report");

        for (Action action : List.of(newModel, importCurves, report)) {
            action.setId(action.getActionDefinitionId());
            register(action);
        }
        DocumentCommands.install(window, session);
        ViewList.install(window);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        fillFile(menu(bar, "&File", "file"));
        fillOthers(bar);
    }

    private void fillFile(MenuManager file) {
        file.add(newModel);
        file.add(Controls.action(
                "New Pro&ject...",
                () -> new FileActions(window)
                        .create(ResourcesPlugin.getWorkspace().getRoot())));
        file.add(Controls.action("&Open Model...", () -> OutsideFiles.choose(window.getActivePage())));
        file.add(importCurves);
        Extension.tools()
                .forEach(tool -> file.add(
                        Controls.action(Controls.literal(tool.name()), () -> tool.open(window, Optional.empty()))));
        MenuManager exports = new MenuManager("&Export");
        exports.setRemoveAllWhenShown(true);
        exports.addMenuListener(menu -> Exports.fill(session, menu, window.getShell(), exporter -> true));
        file.add(exports);
        file.add(report);
        file.add(Controls.action("Compan&y Settings...", () -> new CompanyDialog(window.getShell()).open()));
        file.add(new Separator());
        file.add(command(IWorkbenchCommandConstants.FILE_SAVE, "&Save", "save"));
        file.add(command(IWorkbenchCommandConstants.FILE_SAVE_AS, "Save &As...", ""));
        file.add(command(IWorkbenchCommandConstants.FILE_SAVE_ALL, "Save A&ll", ""));
        file.add(Controls.action(
                "Save Re&vision...",
                () -> session.activeDocument()
                        .filter(document -> document.failure().isEmpty())
                        .ifPresentOrElse(
                                document -> RevisionDialog.open(window.getShell(), document),
                                () -> MessageDialog.openInformation(
                                        window.getShell(), "Save Revision", "Select a model first."))));
        file.add(Controls.action(
                "Co&mpare with Earlier Versions", () -> CaseView.compare(window.getActivePage(), List.of())));
        file.add(command(IWorkbenchCommandConstants.FILE_CLOSE, "&Close", ""));
        file.add(new Separator());
        file.add(Controls.action(
                "Import &Project...",
                () -> FileChooser.open(window.getShell(), "Import a Project", "*.zip")
                        .ifPresent(zip -> Projects.importZip(window, zip))));
        file.add(Controls.action("Export Project...", () -> Projects.exportZip(window)));
        file.add(Controls.action("Switch &Workspace...", () -> Workspaces.choose(window)));
        file.add(new Separator());
        file.add(command(IWorkbenchCommandConstants.FILE_RESTART, "&Restart", ""));
        file.add(command(IWorkbenchCommandConstants.FILE_EXIT, "E&xit", ""));
    }

    private void fillOthers(IMenuManager bar) {
        MenuManager edit = menu(bar, "&Edit", "edit");
        edit.add(command(IWorkbenchCommandConstants.EDIT_UNDO, "&Undo", "undo"));
        edit.add(command(IWorkbenchCommandConstants.EDIT_REDO, "&Redo", "redo"));
        edit.add(new Separator());
        edit.add(command(IWorkbenchCommandConstants.EDIT_CUT, "Cu&t", ""));
        edit.add(command(IWorkbenchCommandConstants.EDIT_COPY, "&Copy", ""));
        edit.add(command(IWorkbenchCommandConstants.EDIT_PASTE, "&Paste", "paste"));
        edit.add(command(IWorkbenchCommandConstants.EDIT_DELETE, "&Delete", "delete"));
        edit.add(command(IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &All", ""));

        TaskMenu.fill(menu(bar, "&Analysis", "analysis"), window);

        MenuManager views = menu(bar, "&Window", "window");
        perspectives.forEach(views::add);
        MenuManager sessions = new MenuManager("&Sessions");
        sessions.setRemoveAllWhenShown(true);
        sessions.addMenuListener(menu -> {
            menu.add(Controls.action("&Save Session...", () -> Projects.saveSession(window)));
            menu.add(new Separator());
            Sessions.all()
                    .forEach(each -> menu.add(Chrome.action(
                            Controls.literal(Sessions.name(each) + " – "
                                    + each.getProject().getName()),
                            "beside",
                            () -> Sessions.open(window.getActivePage(), each))));
        });
        views.add(sessions);
        views.add(new Separator());
        views.add(view("&Navigator", Parts.NAVIGATOR));
        views.add(view("&Properties", IPageLayout.ID_PROP_SHEET));
        views.add(view("Pro&blems", Parts.PROBLEMS));
        views.add(Controls.action("&Reset Layout", () -> {
            window.getActivePage().resetPerspective();
            Perspectives.nameViews(window.getActivePage());
        }));
        views.add(new Separator());
        views.add(Controls.action(
                "Pre&ferences...",
                () -> PreferencesUtil.createPreferenceDialogOn(
                                window.getShell(), Preferences.BUNDLE + ".1.units", null, null)
                        .open()));

        MenuManager help = menu(bar, "&Help", "help");
        help.add(view("&Welcome", Parts.WELCOME));
        help.add(manual);
        help.add(Controls.action("Open &Examples", () -> Examples.open(window.getActivePage())));
        help.add(new Separator());
        help.add(Controls.action("&Plug-ins", () -> About.plugins(window.getShell())));
        help.add(command("org.eclipse.equinox.p2.ui.sdk.install", "&Install New Software...", ""));
        help.add(command("org.eclipse.ui.help.installationDialog", "Installed &Software...", ""));
        help.add(new Separator());
        help.add(Controls.action("&About PumpBench", () -> About.open(window.getShell())));
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        tools.add(withText(newModel));
        tools.add(withText(importCurves));
        tools.add(command(IWorkbenchCommandConstants.FILE_SAVE, "Save", "save"));
        tools.add(command(IWorkbenchCommandConstants.EDIT_UNDO, "Undo", "undo"));
        tools.add(command(IWorkbenchCommandConstants.EDIT_REDO, "Redo", "redo"));
        tools.add(withText(report));
        tools.add(new Separator());
        perspectives.forEach(action -> tools.add(withText(action)));
        bar.add(new ToolBarContributionItem(tools, Preferences.BUNDLE + ".tools"));
    }

    private Action perspective(String label, @NonNull String icon, String id) {
        Action action = new Action(label, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                Perspectives.show(window.getActivePage(), id);
                setChecked(true);
            }
        };
        action.setImageDescriptor(Icons.descriptor(icon));
        // A perspective that is restored is not announced.
        Display.getCurrent()
                .asyncExec(() -> action.setChecked(window.getActivePage() != null
                        && id.equals(window.getActivePage().getPerspective().getId())));
        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor shown) {
                action.setChecked(id.equals(shown.getId()));
            }
        });
        return action;
    }

    private Action view(@NonNull String label, @NonNull String id) {
        return Controls.action(
                label, () -> Parts.showView(window.getActivePage(), id, null, IWorkbenchPage.VIEW_ACTIVATE));
    }

    private static MenuManager menu(IMenuManager bar, String label, String name) {
        MenuManager menu = new MenuManager(label, Preferences.BUNDLE + "." + name);
        bar.add(menu);
        return menu;
    }

    private static ActionContributionItem withText(Action action) {
        ActionContributionItem item = new ActionContributionItem(action);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        return item;
    }

    private CommandContributionItem command(String id, String label, @NonNull String icon) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                window, Preferences.BUNDLE + "." + id, id, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        if (!icon.isEmpty()) {
            item.icon = Icons.descriptor(icon);
            if (List.of("save", "undo", "redo").contains(icon)) {
                // Eclipse's own grey is brighter than the icon itself in the dark theme.
                item.disabledIcon = Icons.descriptor(icon + "-off");
            }
        }
        return new CommandContributionItem(item);
    }
}
