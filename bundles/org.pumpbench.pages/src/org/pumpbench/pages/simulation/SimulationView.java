package org.pumpbench.pages.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;
import org.pumpbench.testing.cfd.CfdAnalysis;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Starts a simulation of the pump in focus, shows its progress, and then its result. Unlike an analysis, it runs only when asked. */
@NonNullByDefault({})
public final class SimulationView implements Page {
    private static final String OWNER = CfdAnalysis.ID;
    private final Map<Input<?>, Widgets.Field> fields = new LinkedHashMap<>();
    private final List<Button> starters = new ArrayList<>();
    private ModelContext context;
    private Label status;
    private Widgets.PumpLine line;
    private Combo mesh;
    private Button cancel;
    private ResultTabs tabs;
    private Widgets.Findings findings;
    private @NonNull List<@NonNull Finding> remarks = List.of();
    private Optional<AtomicBoolean> running = Optional.empty();
    private Optional<MachineData> shown = Optional.empty();

    @Override
    public void create(@NonNull Composite parent, @NonNull ModelContext newContext) {
        context = newContext;
        line = context.widgets().pumpLine(parent);
        Composite form = Controls.row(parent, 6);
        field(form, CfdAnalysis.DIR, 4);
        Controls.button(
                form,
                "Browse...",
                () -> Optional.ofNullable(new DirectoryDialog(parent.getShell()).open())
                        .ifPresent(folder -> store(CfdAnalysis.DIR, folder)));
        field(form, CfdAnalysis.FLOWS, 1);
        Controls.label(form, "Mesh");
        mesh = Controls.choice(
                form,
                "Simulation mesh",
                80,
                index -> store(
                        CfdAnalysis.MESH, CfdAnalysis.MESH.choices().get(index).id()));
        field(form, CfdAnalysis.CORES, 1);
        Composite buttons = Controls.row(parent, 4);
        starters.add(Controls.button(buttons, "Run", () -> start(Map.of())));
        starters.add(Controls.button(buttons, "Write only", () -> start(Map.of(CfdAnalysis.WRITE_ONLY.key(), "true"))));
        starters.add(Controls.button(
                buttons, "Read results", () -> start(Map.of(CfdAnalysis.READ_ONLY.key(), "true"))));
        cancel = Controls.button(buttons, "Stop", () -> running.ifPresent(flag -> flag.set(true)));
        status = Controls.paragraph(parent);
        Controls.named(status, "Simulation status");
        tabs = new ResultTabs(parent, context);
        findings = context.widgets().findings(parent, "Simulation findings");
        parent.addDisposeListener(event -> running.ifPresent(flag -> flag.set(true)));
    }

    @Override
    public void refresh(boolean preview) {
        Optional<MachineData> pump = context.subject().filter(machine -> !machine.isFan());
        Map<String, String> saved = saved();
        fields.forEach((input, field) ->
                field.show(saved.containsKey(input.key()) ? text(input, saved.get(input.key())) : ""));
        fields.get(CfdAnalysis.FLOWS)
                .control()
                .setMessage("duty, " + context.units().unit(Measure.FLOW).symbol());
        List<Input.Choice> meshes = CfdAnalysis.MESH.choices();
        Controls.setItems(
                mesh,
                meshes.stream().map(Input.Choice::label).toList(),
                Math.max(
                        0,
                        meshes.stream()
                                .map(Input.Choice::id)
                                .toList()
                                .indexOf(saved.getOrDefault(CfdAnalysis.MESH.key(), ""))));
        starters.forEach(button -> button.setEnabled(pump.isPresent() && running.isEmpty()));
        cancel.setEnabled(running.isPresent());
        if (running.isEmpty() && !(pump.isPresent() && shown.isPresent() && isSame(pump.get(), shown.get()))) {
            shown = pump;
            line.show(
                    pump.map(MachineData::name).orElse(""),
                    pump.isPresent() ? "The geometry as it is made, uncut and without relief holes" : "",
                    Optional.empty());
            tabs.clear();
            remark(List.of());
            say(pump.map(known -> known.name() + ": choose a folder, and press Run. A coarse point takes some minutes.")
                    .orElse("Select a pump."));
        }
    }

    /** No result stays on screen that is of another pump or shape. */
    private static boolean isSame(MachineData one, MachineData other) {
        return one.part().id().equals(other.part().id())
                && one.speed().equals(other.speed())
                && one.system().flatMap(SystemData::fluid).equals(other.system().flatMap(SystemData::fluid))
                && Stream.of("impeller", "casing", "fluid")
                        .allMatch(kind ->
                                one.part().children(kind).equals(other.part().children(kind)));
    }

    private void field(Composite form, Input<?> input, int span) {
        Controls.label(form, input.label());
        Widgets.Field field = context.widgets()
                .field(
                        form,
                        "Simulation " + input.key(),
                        text -> store(input, text),
                        refusal -> findings.show(refusal.isEmpty() ? remarks : List.of(Finding.error(refusal))));
        field.control().setToolTipText(input.help());
        field.control().setMessage(input.fallback(context.units()));
        ((GridData) field.control().getLayoutData()).horizontalSpan = span;
        fields.put(input, field);
    }

    private Map<String, String> saved() {
        return context.machine().map(pump -> pump.part().data(OWNER)).orElse(Map.of());
    }

    private <T> String text(Input<T> input, @NonNull String stored) {
        try {
            return input.show(input.parse(stored, UnitSystem.METRIC), context.units());
        } catch (AnalysisException damaged) {
            return stored;
        }
    }

    /** The inputs are kept with the pump. */
    private <T> @NonNull Optional<@NonNull String> store(Input<T> input, @NonNull String text) {
        try {
            String stored = text.isBlank() ? "" : input.store(input.parse(text, context.units()));
            context.machine()
                    .ifPresent(pump -> context.edit(
                            "Set " + input.label(),
                            pump.part().id(),
                            part -> part.withData(OWNER, input.key(), stored)));
            return Optional.empty();
        } catch (AnalysisException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    private void start(Map<String, String> flags) {
        fields.values().forEach(field -> field.control().notifyListeners(SWT.DefaultSelection, new Event()));
        MachineData pump = context.subject().orElseThrow();
        Map<@NonNull String, @NonNull String> inputs = new HashMap<>(saved());
        inputs.putAll(flags);
        AtomicBoolean stopped = new AtomicBoolean();
        Request request =
                Request.of(List.of(pump), inputs).inUnits(context.units()).cancelledWhen(stopped::get);
        running = Optional.of(stopped);
        shown = Optional.of(pump);
        tabs.clear();
        remark(List.of());
        say(pump.name() + ": writing the case");
        refresh(false);
        Display display = status.getDisplay();
        Consumer<Runnable> later = action -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!status.isDisposed()) {
                        action.run();
                    }
                });
            }
        };
        Thread thread = new Thread(() -> simulate(request, pump.name(), later), "Simulation");
        thread.setDaemon(true);
        thread.start();
    }

    private void simulate(@NonNull Request request, String name, Consumer<Runnable> later) {
        try {
            Result result = new CfdAnalysis()
                    .run(
                            request,
                            progress -> later.accept(() -> {
                                say(name + ": " + progress.words());
                                progress.residuals().ifPresent(tabs::showResiduals);
                            }));
            later.accept(() -> {
                say(name);
                line.show(name, result.shows(), result.derivation());
                tabs.show(result);
                remark(result.findings());
            });
        } catch (CancellationException stopped) {
            later.accept(() -> say(name + ": stopped. Run goes on from here."));
        } catch (AnalysisException | RuntimeException failure) {
            later.accept(() -> context.widgets()
                    .say(
                            status,
                            Finding.Severity.ERROR,
                            failure instanceof AnalysisException
                                    ? String.valueOf(failure.getMessage())
                                    : failure.toString()));
        } finally {
            later.accept(() -> {
                running = Optional.empty();
                refresh(false);
            });
        }
    }

    private void remark(@NonNull List<@NonNull Finding> now) {
        remarks = now;
        findings.show(now);
    }

    private void say(@NonNull String text) {
        context.widgets().say(status, Finding.Severity.INFO, text);
    }
}
