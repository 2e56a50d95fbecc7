package org.pumpbench.pages.design;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Spinner;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.SystemData;
import org.pumpbench.design.optimise.Design;
import org.pumpbench.design.optimise.Lock;
import org.pumpbench.design.optimise.Optimiser;
import org.pumpbench.design.optimise.Optimum;
import org.pumpbench.design.requirements.Requirement;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Runs the optimiser on the pump in focus, shows its front of designs, and lets the user take one. It runs only when asked. */
@NonNullByDefault({})
public final class OptimiserView implements Page {
    private ModelContext context;
    private Button start;
    private Button stop;
    private Button locks;
    private Spinner seed;
    private ProgressBar progress;
    private Label status;
    private Composite results;
    private Combo designs;
    private Button take;
    private Widgets.Chart front;
    private DesignTabs tabs;
    private Widgets.Findings findings;
    private Optional<OptimiserRun> running = Optional.empty();
    private Optional<Optimum> optimum = Optional.empty();

    /** The pump that the run, its result or its failure is of. */
    private Optional<MachineData> subject = Optional.empty();

    private String outcome = "";
    private int chosen;

    @Override
    public void create(@NonNull Composite parent, @NonNull ModelContext newContext) {
        context = newContext;
        Composite buttons = Controls.row(parent, 5);
        start = Controls.button(buttons, "Start", this::start);
        stop = Controls.button(buttons, "Cancel", () -> {
            running.ifPresent(OptimiserRun::stop);
            finish(Optional.empty(), "");
        });
        locks = Controls.menuButton(buttons, "Lock", this::addLocks);
        locks.setToolTipText("What the optimiser must leave as it is");
        Controls.label(buttons, "Seed");
        seed = new Spinner(buttons, SWT.BORDER);
        seed.setValues(1, 0, 9999, 0, 1, 10);
        seed.setToolTipText("The same seed gives the same designs");
        Controls.named(seed, "Seed");
        status = Controls.paragraph(parent);
        Controls.named(status, "Optimiser status");
        progress = new ProgressBar(parent, SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(progress);
        results = Controls.row(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(results);
        front = context.widgets().chart(results, "Front");
        front.onPick(name ->
                optimum.ifPresent(known -> IntStream.range(0, known.front().size())
                        .filter(index -> Optimum.name(index).equals(name))
                        .forEach(this::choose)));
        Composite choice = Controls.row(results, 2);
        designs = Controls.choice(choice, "Design", 100, this::choose);
        take = Controls.button(
                choice,
                "Take design",
                () -> pump().ifPresent(pump ->
                        context.apply(optimum.orElseThrow().front().get(chosen).onto(pump))));
        take.setToolTipText("Gives the pump this geometry, as one step of undo");
        tabs = new DesignTabs(results, context);
        findings = context.widgets().findings(results, "Optimiser findings");
        parent.addDisposeListener(event -> running.ifPresent(OptimiserRun::stop));
    }

    @Override
    public void refresh(boolean preview) {
        if (preview) {
            return;
        }
        Optional<MachineData> pump = pump();
        boolean own = pump.isPresent()
                && subject.map(known -> known.part().id())
                        .equals(pump.map(known -> known.part().id()));
        start.setEnabled(pump.isPresent() && running.isEmpty());
        locks.setEnabled(pump.isPresent() && running.isEmpty());
        stop.setEnabled(running.isPresent());
        Controls.setShown(progress, running.isPresent());
        Controls.setShown(results, own && optimum.isPresent());
        if (running.isPresent()) {
            say(Finding.Severity.INFO, subject.orElseThrow().name() + ": trying " + Optimiser.DESIGNS + " designs.");
        } else if (own && optimum.isPresent()) {
            showDesign(pump.get(), optimum.get());
        } else if (own && !outcome.isEmpty() && isSameTask(pump.get(), subject.get())) {
            say(Finding.Severity.ERROR, outcome);
        } else {
            say(
                    Finding.Severity.INFO,
                    pump.map(this::invitation).orElse("Select a pump that has a geometry and no error."));
        }
    }

    private @NonNull String invitation(@NonNull MachineData pump) {
        String locked = locked(pump).stream()
                .map(lock -> lock.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("; "));
        return pump.name()
                + ": press Start to find the most efficient geometry that holds the duty and meets the limits of the editor's tab Requirements."
                + (locked.isEmpty() ? "" : " Locked: " + locked + ".");
    }

    private void showDesign(@NonNull MachineData pump, Optimum found) {
        UnitSystem units = context.units();
        Design design = found.front().get(chosen);
        boolean valid = isSameTask(pump, subject.orElseThrow());
        boolean taken = Baseline.isSame(design.pump(), pump);
        say(
                valid ? Finding.Severity.INFO : Finding.Severity.WARNING,
                pump.name()
                        + (valid
                                ? ": each point meets all requirements. Click one to see it."
                                : " has changed since these designs were found. Press Start again."));
        front.show(found.plot(chosen));
        Controls.setItems(
                designs,
                IntStream.range(0, found.front().size())
                        .mapToObj(index -> Optimum.name(index) + ": "
                                + units.format(
                                        Measure.FRACTION,
                                        found.front().get(index).efficiency()) + ", NPSHr "
                                + units.format(
                                        Measure.HEAD, found.front().get(index).npsh()))
                        .toList(),
                chosen);
        take.setEnabled(valid && !taken);
        tabs.show(found, chosen, pump);
        try {
            findings.show(Stream.concat(
                            Stream.of(Finding.info("The pump has this design now."))
                                    .filter(any -> taken),
                            found.findings(design, units).stream())
                    .toList());
        } catch (AnalysisException failure) {
            findings.show(List.of(Finding.error(String.valueOf(failure.getMessage()))));
        }
    }

    /** Whether the designs that were found for one pump hold for another. Its geometry may be that of the start, or of a design. */
    private boolean isSameTask(@NonNull MachineData now, @NonNull MachineData then) {
        Stream<MachineData> shapes = Stream.concat(
                Stream.of(then),
                optimum.stream().flatMap(known -> known.front().stream()).map(Design::pump));
        return now.speed().equals(then.speed())
                && now.stages() == then.stages()
                && now.duty().equals(then.duty())
                && now.system().flatMap(SystemData::fluid).equals(then.system().flatMap(SystemData::fluid))
                && Stream.of(Requirement.PART, "fluid", "shaft", "bearings")
                        .allMatch(kind ->
                                now.part().children(kind).equals(then.part().children(kind)))
                && shapes.anyMatch(shape -> LossModels.idOf(shape).equals(LossModels.idOf(now))
                        && Material.of(shape).equals(Material.of(now))
                        && Stream.of(Dimension.values())
                                .allMatch(dimension -> Math.abs(shape.dimension(dimension)
                                                        .orElse(-1.0)
                                                - now.dimension(dimension).orElse(-1.0))
                                        <= 1e-3
                                                * Math.abs(
                                                        now.dimension(dimension).orElse(0.0))));
    }

    private void choose(int index) {
        chosen = index;
        refresh(false);
    }

    private void start() {
        MachineData pump = pump().orElseThrow();
        List<@NonNull SystemData> systems = context.names("system").keySet().stream()
                .flatMap(id -> context.part(id).stream())
                .<@NonNull SystemData>map(SystemData::of)
                .toList();
        OptimiserRun run = new OptimiserRun(status);
        subject = Optional.of(pump);
        optimum = Optional.empty();
        running = Optional.of(run);
        progress.setSelection(0);
        run.start(
                Request.of(List.of(pump), Map.of()).withSystems(systems).inUnits(context.units()),
                seed.getSelection(),
                share -> progress.setSelection((int) (100 * share)),
                found -> finish(Optional.of(found), ""),
                failure -> finish(Optional.empty(), failure));
        refresh(false);
    }

    private void finish(Optional<Optimum> found, String failure) {
        running = Optional.empty();
        optimum = found;
        outcome = failure;
        choose(0);
    }

    private void addLocks(IMenuManager menu) {
        MachineData pump = pump().orElseThrow();
        Set<@NonNull Lock> locked = locked(pump);
        for (Lock lock : Lock.values()) {
            Action action = Controls.action(lock.label(), () -> {
                if (!locked.remove(lock)) {
                    locked.add(lock);
                }
                context.edit("Lock", pump.part().id(), part -> Lock.into(part, locked));
            });
            action.setChecked(locked.contains(lock));
            menu.add(action);
        }
    }

    private static Set<@NonNull Lock> locked(@NonNull MachineData pump) {
        try {
            return Lock.of(pump);
        } catch (AnalysisException toldByTheRun) {
            return EnumSet.noneOf(Lock.class);
        }
    }

    private Optional<@NonNull MachineData> pump() {
        return context.subject().filter(machine -> !machine.isFan()).map(machine -> machine.selecting(""));
    }

    private void say(Finding.@NonNull Severity severity, @NonNull String text) {
        context.widgets().say(status, severity, text);
    }
}
