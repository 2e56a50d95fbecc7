package org.pumpbench.ui.app;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.plugins.DropIns;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.hosting.Extension;
import org.pumpbench.ui.session.Examples;
import org.pumpbench.ui.session.OutsideFiles;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Preferences;
import org.pumpbench.ui.widgets.Typing;
import org.pumpbench.ui.wizards.ImportWizard;
import org.pumpbench.ui.wizards.Wizards;

/** Starts and stops the workbench. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
    private static final String STARTED_BEFORE = "startedBefore";
    private static final Point LARGEST_FIRST_SIZE = new Point(1680, 1000);

    private final Splash splash;
    private final Session session = new Session();

    Advisor(Splash splash) {
        this.splash = splash;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        // The Problems view looks for these, which only the IDE's own application declares.
        Map.of("ERROR", ISharedImages.IMG_OBJS_ERROR_TSK, "WARNING", ISharedImages.IMG_OBJS_WARN_TSK)
                .forEach((name, image) -> configurer.declareImage(
                        "IMG_OBJS_" + name + "_PATH",
                        configurer.getWorkbench().getSharedImages().getImageDescriptor(image),
                        true));
        configurer.getWorkbench().getService(IEclipseContext.class).set(Session.class, session);
        session.documents().start(Display.getCurrent());
        Typing.watch(Display.getCurrent());
        Chrome.alignMenus(Display.getCurrent());
        WorkspaceFiles.refresh(ResourcesPlugin.getWorkspace().getRoot());
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspectives.DESIGN;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_FIRST_SIZE.x), Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setTitle("PumpBench");
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbench workbench = getWorkbenchConfigurer().getWorkbench();
        PreferenceManager pages = workbench.getPreferenceManager();
        Arrays.stream(pages.getRootSubNodes())
                .filter(page ->
                        page.getId().startsWith("org.eclipse.") && !page.getId().contains(".p2."))
                .forEach(pages::remove);
        IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
        Perspectives.nameViews(page);
        IEclipsePreferences preferences = Preferences.node();
        if (!preferences.getBoolean(STARTED_BEFORE, false)) {
            preferences.putBoolean(STARTED_BEFORE, true);
            Preferences.save();
            Examples.open(page);
        }
        splash.close();
        Help.listenForF1(page.getWorkbenchWindow().getShell());
        DropIns.failed().stream()
                .findFirst()
                .ifPresent(dropIn -> getWorkbenchConfigurer()
                        .getWindowConfigurer(page.getWorkbenchWindow())
                        .getActionBarConfigurer()
                        .getStatusLineManager()
                        .setErrorMessage(dropIn.complaint() + " See Help > Plug-ins."));
        Display.getCurrent().asyncExec(() -> session.documents().recovery().offer(page));
        Arrays.stream(Platform.getApplicationArgs())
                .findFirst()
                .map(File::new)
                .filter(File::isFile)
                .ifPresent(file -> open(page, file.toPath().toAbsolutePath()));
    }

    /** A model opens where it is; anything else goes to what imports it. */
    private void open(@NonNull IWorkbenchPage page, @NonNull Path file) {
        if (PumpFile.isNamedSo(file)) {
            OutsideFiles.open(page, file);
        } else if (file.toString().matches("(?i).*\\.zip")) {
            Projects.importZip(page.getWorkbenchWindow(), file);
        } else {
            Optional<Extension> tool = Extension.tools().stream()
                    .filter(each -> Stream.of(each.attribute("extensions").split("\\s*,\\s*"))
                            .anyMatch(ending ->
                                    file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending)))
                    .findFirst();
            Display.getCurrent()
                    .asyncExec(() -> tool.ifPresentOrElse(
                            known -> known.open(page.getWorkbenchWindow(), Optional.of(file)),
                            () -> Wizards.open(page.getWorkbenchWindow(), new ImportWizard(session, file.toString()))));
        }
    }

    @Override
    public boolean preShutdown() {
        Typing.commit(Display.getCurrent());
        session.documents().showUnsaved();
        return true;
    }

    @Override
    public void postShutdown() {
        session.documents().recovery().close();
        WorkspaceFiles.saveWorkspace();
    }
}
