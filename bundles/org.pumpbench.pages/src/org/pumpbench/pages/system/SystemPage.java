package org.pumpbench.pages.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Profile;
import org.pumpbench.api.ProfileCharts;
import org.pumpbench.api.Series;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.PumpState;
import org.pumpbench.snapshot.Part;
import org.pumpbench.ui.api.Attribute;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.api.PartFields;
import org.pumpbench.ui.api.PartTable;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;

/** The heads, the fluid, the pipes and the load profiles of a system, over a chart of whichever is in front. */
@NonNullByDefault({})
public final class SystemPage implements Page {
    /** The kind of element that each tab edits. */
    private static final List<@NonNull String> KINDS = List.of("system", "system", "fluid", "pipe", "profile");

    private ModelContext context;
    private SystemEdits edits;
    private Combo systems;
    private Label message;
    private CTabFolder tabs;
    private PartFields heads;
    private PartFields suction;
    private PartFields fluid;
    private PartTable pipes;
    private PartTable steps;
    private Combo profiles;
    private Widgets.PumpLine line;
    private Widgets.Chart chart;
    private List<Optional<String>> lastSelected = List.of();

    @Override
    public void create(@NonNull Composite page, @NonNull ModelContext newContext) {
        context = newContext;
        edits = new SystemEdits(context);
        Composite top = Controls.row(page, 2);
        systems = Controls.choice(
                top,
                "Systems",
                120,
                index -> context.select(
                        List.copyOf(context.names("system").keySet()).get(index)));
        Controls.button(top, "Add system", edits::addSystem);
        tabs = new CTabFolder(page, SWT.FLAT);
        Controls.named(tabs, "System tabs");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(tabs);
        List<@NonNull Attribute> all = Attribute.of("system").stream()
                .filter(attribute -> attribute.measure().isPresent())
                .toList();
        int firstOfSuction = all.stream().map(Attribute::name).toList().indexOf("suctionHead");
        heads = new PartFields(context, tabs, "System", all.subList(0, firstOfSuction), edits::edit, this::complain);
        suction = new PartFields(
                context, tabs, "System", all.subList(firstOfSuction, all.size()), edits::edit, this::complain);
        fluid = new PartFields(
                context,
                tabs,
                "System",
                Attribute.of("fluid"),
                (label, change) -> edits.edit(label, system -> system.withChild("fluid", change)),
                this::complain);
        // A file must hold the required numbers, so a new row starts with some, for the user to replace.
        pipes = new PartTable(
                context,
                tabs,
                "pipe",
                "Pipe",
                edits::edit,
                system -> system.plus(SystemEdits.named(
                        system, Part.of("pipe").with("length", 100.0).with("diameter", 0.1), "Pipe")),
                this::complain);
        steps = new PartTable(
                context,
                tabs,
                "step",
                "Load step",
                edits::editProfile,
                profile -> profile.plus(Part.of("step").with("flow", 0.0).with("duration", 0.0)),
                this::complain);
        Controls.button(steps.buttons(), "Import...", this::importProfile);
        profiles = Controls.choice(steps.buttons(), "Profiles", 80, this::selectProfile);
        Controls.tab(tabs, "Heads", heads.control());
        Controls.tab(tabs, "Suction", suction.control());
        Controls.tab(tabs, "Fluid", fluid.control());
        Controls.tab(tabs, "Pipes", pipes.control());
        Controls.tab(tabs, "Load profile", steps.control());
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> refresh(false));
        message = Controls.paragraph(page);
        Controls.named(message, "System message");
        line = context.widgets().pumpLine(page);
        chart = context.widgets().chart(page, "System chart");
    }

    @Override
    public void refresh(boolean preview) {
        followSelection();
        Optional<@NonNull Part> system = edits.system();
        Map<String, String> names = context.names("system");
        Controls.setItems(
                systems,
                List.copyOf(names.values()),
                system.map(known -> List.copyOf(names.keySet()).indexOf(known.id()))
                        .orElse(-1));
        List<Part> loads = system.map(known -> known.children("profile")).orElse(List.of());
        Optional<@NonNull Part> profile = system.flatMap(edits::profile);
        Controls.setItems(
                profiles,
                loads.stream().map(load -> load.text("name").orElse("")).toList(),
                profile.map(loads::indexOf).orElse(-1));
        heads.show(system);
        suction.show(system);
        fluid.show(system.flatMap(known -> known.child("fluid")));
        pipes.show(system);
        steps.show(profile);
        Optional<Finding> error = system.stream()
                .flatMap(known -> context.problems(known.id()).stream())
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .findFirst();
        line.show("", "", Optional.empty());
        boolean ofLoad = tabs.getSelection().getControl() == steps.control();
        Optional<Plot> plot = system.filter(known -> error.isEmpty())
                .map(SystemData::of)
                .flatMap(data -> ofLoad
                        ? profile.map(known -> loadChart(data.profiles().get(loads.indexOf(known))))
                        : curveChart(data));
        plot.ifPresent(chart::show);
        chart.control().setVisible(plot.isPresent());
        error.ifPresentOrElse(
                finding -> complain(finding.message()),
                () -> context.widgets()
                        .say(
                                message,
                                Finding.Severity.INFO,
                                plot.isPresent()
                                        ? ""
                                        : ofLoad
                                                ? "Add the hours at each flow, or import them or a log."
                                                : "Give a known flow and its head, or add pipes."));
    }

    /** A part of the system that is newly selected brings its tab forward. */
    private void followSelection() {
        List<Optional<String>> selected = KINDS.stream().map(context::selected).toList();
        if (!selected.equals(lastSelected) && selected.get(0).isPresent()) {
            IntStream.range(2, KINDS.size())
                    .filter(index -> selected.get(index).isPresent())
                    .findFirst()
                    .ifPresent(tabs::setSelection);
        }
        lastSelected = selected;
    }

    private static Plot loadChart(@NonNull Profile profile) {
        return profile.log().map(ProfileCharts::overTime).orElseGet(() -> ProfileCharts.duration(profile));
    }

    private Optional<Plot> curveChart(SystemData system) {
        MachineData data = context.subject().orElse(MachineData.builder("").build());
        Optional<PumpState> pump = pumpIn(system);
        Optional<Performance> curves = pump.map(PumpState::curves);
        FluidState state = curves.map(Performance::fluid)
                .or(system::fluid)
                .or(data::fluid)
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
                                                    ", " + context.units().format(Measure.LENGTH, diameter))
                                            .findFirst()
                                            .orElse(""))));
            return curveChart.plot(system.name());
        });
    }

    /** The machine in focus as it is, in the fluid of the system that is shown. The line above the chart says which, or why none. */
    private Optional<PumpState> pumpIn(@NonNull SystemData system) {
        Optional<MachineData> machine = context.subject();
        if (machine.isEmpty()) {
            return Optional.empty();
        }
        if (system.fluid()
                .filter(fluid ->
                        (fluid.kind() == FluidState.Kind.AIR) != machine.get().isFan())
                .isPresent()) {
            line.show(machine.get().name(), "It cannot move the fluid of this system", Optional.empty());
            return Optional.empty();
        }
        try {
            PumpState state = PumpState.of(machine.get().withSystem(system), context.units());
            Derivation derivation = state.derivation();
            line.show(machine.get().name(), derivation.line(), Optional.of(derivation));
            return Optional.of(state);
        } catch (AnalysisException noCurves) {
            line.show("", String.valueOf(noCurves.getMessage()), Optional.empty());
            return Optional.empty();
        }
    }

    private void selectProfile(int index) {
        edits.system()
                .ifPresent(system -> context.select(
                        system.id(), system.children("profile").get(index).id()));
    }

    private void importProfile() {
        ProfileImport.ask(tabs.getShell()).ifPresent(reading -> {
            edits.edit(
                    "Import Profile",
                    system -> system.plus(SystemEdits.named(
                            system, reading.profile().part(), reading.profile().name())));
            selectProfile(profiles.getItemCount() - 1);
            context.widgets()
                    .say(
                            message,
                            Finding.Severity.WARNING,
                            reading.findings().stream()
                                    .limit(5)
                                    .map(Finding::message)
                                    .collect(Collectors.joining("\n")));
        });
    }

    private void complain(@NonNull String refusal) {
        context.widgets().say(message, Finding.Severity.ERROR, refusal);
    }
}
