package org.pumpbench.ui.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Profile;
import org.pumpbench.api.ProfileCharts;
import org.pumpbench.api.Series;
import org.pumpbench.api.SystemData;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.api.host.Systems;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.LoadProfile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Pipe;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.ui.chart.PlotView;
import org.pumpbench.ui.page.EditorPage;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.PartEdits;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.units.Measure;

/** The heads, the fluid, the pipes and the load profiles of a system, over a chart of whichever is in front. */
public final class SystemPage implements EditorPage {
    private static final List<Class<?>> PARTS_BY_TAB =
            List.of(PipingSystem.class, PipingSystem.class, Fluid.class, Pipe.class, LoadProfile.class);

    private final Session session;
    private final Document document;
    private final Supplier<EObject> part;
    private final Supplier<Optional<CurveSet>> shown;
    private final Combo systems;
    private final Label message;
    private final CTabFolder tabs;
    private final PartFields heads;
    private final PartFields suction;
    private final PartFields fluid;
    private final PartTable pipes;
    private final PartTable steps;
    private final Combo profiles;
    private final PlotView chart;
    private Optional<PipingSystem> lastSystem = Optional.empty();
    private Optional<EObject> lastPart = Optional.empty();

    /** For the system in focus, or else the one last shown, or else the first. */
    public SystemPage(Composite parent, Document document, Supplier<EObject> part, Supplier<Optional<CurveSet>> shown) {
        session = document.session();
        this.document = document;
        this.part = part;
        this.shown = shown;
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(page);
        Composite top = Controls.row(page, 2);
        systems = Controls.choice(
                top,
                "Systems",
                120,
                index -> session.focusOn(document, document.model().getSystems().get(index)));
        Controls.button(
                top,
                "Add system",
                () -> session.focusOn(
                        document, PartEdits.add(document, document.model(), PumpPackage.Literals.MODEL__SYSTEMS)));
        tabs = new CTabFolder(page, SWT.FLAT);
        Controls.named(tabs, "System tabs");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(tabs);
        List<EAttribute> all = PumpPackage.Literals.PIPING_SYSTEM.getEAttributes();
        int firstOfSuction = all.indexOf(PumpPackage.Literals.PIPING_SYSTEM__SUCTION_HEAD);
        suction = new PartFields(
                session,
                tabs,
                all.subList(firstOfSuction, all.size()),
                (attribute, text) -> session.attributes().set(systemToEdit(), attribute, text),
                this::complain);
        heads = new PartFields(
                session,
                tabs,
                all.subList(0, firstOfSuction),
                (attribute, text) -> session.attributes().set(systemToEdit(), attribute, text),
                this::complain);
        fluid = new PartFields(
                session,
                tabs,
                PumpPackage.Literals.FLUID.getEAttributes(),
                (attribute, text) -> session.attributes().set(fluidToEdit(), attribute, text),
                this::complain);
        pipes = new PartTable(
                session,
                tabs,
                PumpPackage.Literals.PIPING_SYSTEM__PIPES,
                () -> PartEdits.add(document, systemToEdit(), PumpPackage.Literals.PIPING_SYSTEM__PIPES),
                this::complain);
        steps = new PartTable(
                session,
                tabs,
                PumpPackage.Literals.LOAD_PROFILE__STEPS,
                () -> PartEdits.add(document, profileToEdit(), PumpPackage.Literals.LOAD_PROFILE__STEPS),
                this::complain);
        Controls.button(steps.buttons(), "Import...", this::importProfile);
        profiles = Controls.choice(
                steps.buttons(),
                "Profiles",
                80,
                index -> session.focusOn(
                        document, system().orElseThrow().getLoadProfiles().get(index)));
        Controls.tab(tabs, "Heads", heads.control());
        Controls.tab(tabs, "Suction", suction.control());
        Controls.tab(tabs, "Fluid", fluid.control());
        Controls.tab(tabs, "Pipes", pipes.control());
        Controls.tab(tabs, "Load profile", steps.control());
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> refresh(false));
        message = Controls.paragraph(page);
        Controls.named(message, "System message");
        chart = new PlotView(page);
        Controls.named(chart, "System chart");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(chart);
    }

    @Override
    public void refresh(boolean preview) {
        Optional<PipingSystem> system = system();
        if (system.isPresent()
                && !lastPart.equals(Optional.of(part.get()))
                && PARTS_BY_TAB.stream().anyMatch(type -> type.isInstance(part.get()))
                && EcoreUtil.isAncestor(system.get(), part.get())
                && !(part.get() instanceof PipingSystem && tabs.getSelection().getControl() == suction.control())) {
            tabs.setSelection(IntStream.range(0, PARTS_BY_TAB.size())
                    .filter(index -> PARTS_BY_TAB.get(index).isInstance(part.get()))
                    .findFirst()
                    .orElseThrow());
        }
        lastPart = Optional.of(part.get());
        List<PipingSystem> all = document.model().getSystems();
        Controls.setItems(
                systems,
                all.stream().map(PipingSystem::getName).toList(),
                system.map(all::indexOf).orElse(-1));
        List<LoadProfile> loads =
                system.<List<LoadProfile>>map(PipingSystem::getLoadProfiles).orElse(List.of());
        Controls.setItems(
                profiles,
                loads.stream().map(LoadProfile::getName).toList(),
                profile().map(loads::indexOf).orElse(-1));
        heads.show(system);
        suction.show(system);
        fluid.show(system.map(PipingSystem::getFluid));
        pipes.show(system.map(EObject.class::cast));
        steps.show(profile().map(EObject.class::cast));
        try {
            Snapshots.requireSound(system.stream().toList(), session.units());
            Optional<Plot> plot = system.map(Snapshots::of)
                    .flatMap(data -> tabs.getSelection().getControl() == steps.control()
                            ? profile().map(known -> loadChart(data.profiles().get(loads.indexOf(known))))
                            : curveChart(data));
            plot.ifPresent(known -> chart.show(known, session.units()));
            chart.setVisible(plot.isPresent());
            message.setForeground(Palette.of(message).muted());
            Controls.setParagraph(
                    message,
                    plot.isPresent()
                            ? ""
                            : tabs.getSelection().getControl() == steps.control()
                                    ? "Add the hours at each flow, or import them or a log."
                                    : "Give a known flow and its head, or add pipes.");
        } catch (AnalysisException unsound) {
            chart.setVisible(false);
            complain(String.valueOf(unsound.getMessage()));
        }
    }

    @Override
    public void setFocus() {
        tabs.getSelection().getControl().setFocus();
    }

    private static Plot loadChart(Profile profile) {
        return profile.log().map(ProfileCharts::overTime).orElseGet(() -> ProfileCharts.duration(profile));
    }

    private Optional<Plot> curveChart(SystemData system) {
        MachineData data = shown.get()
                .map(set -> Snapshots.of((Machine) set.eContainer()).selecting(set.getId()))
                .orElse(MachineData.builder("").build());
        Optional<Performance> curves = data.mainCurves();
        FluidState state = system.fluid()
                .or(data::fluid)
                .or(() -> curves.map(Performance::fluid))
                .orElse(FluidState.standard(data.isFan()));
        double end = curves.map(set -> set.head().maxFlow())
                .or(() -> system.get(SystemData.Item.KNOWN_FLOW))
                .or(() -> system.pipes().stream().findFirst().map(pipe -> 2 * pipe.diameter() * pipe.diameter()))
                .orElse(1.0);
        double lift = data.isFan() ? state.density() * Physics.G : 1;
        return system.head(state).map(need -> {
            CurveChart curveChart = new CurveChart(data)
                    .add(
                            data.lift(),
                            Series.of(Series.Style.LINE, new Curve(0, end, need).scaled(1, lift))
                                    .named(system.name())
                                    .coloured(1));
            curves.ifPresent(set -> curveChart.add(
                    data.lift(),
                    Series.of(Series.Style.LINE, set.head().scaled(1, lift))
                            .named(data.name()
                                    + set.diameter().stream()
                                            .mapToObj(diameter ->
                                                    ", " + session.units().format(Measure.LENGTH, diameter))
                                            .findFirst()
                                            .orElse(""))));
            return curveChart.plot(system.name());
        });
    }

    private Optional<PipingSystem> system() {
        lastSystem = Models.enclosing(part.get(), PipingSystem.class)
                .or(() -> lastSystem.filter(document::contains))
                .or(() -> document.model().getSystems().stream().findFirst());
        return lastSystem;
    }

    private Optional<LoadProfile> profile() {
        return Models.enclosing(part.get(), LoadProfile.class)
                .or(() -> system().flatMap(
                                system -> system.getLoadProfiles().stream().findFirst()));
    }

    private PipingSystem systemToEdit() {
        return system().orElseGet(() ->
                (PipingSystem) PartEdits.add(document, document.model(), PumpPackage.Literals.MODEL__SYSTEMS));
    }

    private EObject fluidToEdit() {
        PipingSystem system = systemToEdit();
        return system.getFluid() != null
                ? system.getFluid()
                : PartEdits.add(document, system, PumpPackage.Literals.PIPING_SYSTEM__FLUID);
    }

    private EObject profileToEdit() {
        return profile()
                .map(EObject.class::cast)
                .orElseGet(() ->
                        PartEdits.add(document, systemToEdit(), PumpPackage.Literals.PIPING_SYSTEM__LOAD_PROFILES));
    }

    private void importProfile() {
        ProfileImport.ask(tabs.getShell()).ifPresent(reading -> {
            List<LoadProfile> added = new ArrayList<>();
            document.edit(
                    "Import Profile",
                    document.model(),
                    () -> added.add(Systems.add(
                            system().orElseGet(() -> Systems.add(document.model())),
                            reading.profile().name(),
                            reading.profile())));
            added.forEach(profile -> session.focusOn(document, profile));
            message.setForeground(Palette.of(message).warning());
            Controls.setParagraph(
                    message,
                    reading.findings().stream().limit(5).map(Finding::message).collect(Collectors.joining("\n")));
        });
    }

    private void complain(String refusal) {
        message.setForeground(Palette.of(message).error());
        Controls.setParagraph(message, refusal);
    }
}
