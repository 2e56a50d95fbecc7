package org.pumpbench.pages.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.io.Reading;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.pump.bench.Reduction;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.snapshot.Part;
import org.pumpbench.testing.bench.ReductionChart;
import org.pumpbench.ui.api.Attribute;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.api.PartFields;
import org.pumpbench.ui.api.PartTable;
import org.pumpbench.ui.api.Widgets;

/** The readings of a pump's tests and the bench that they were taken on. Each edit makes the measured curves anew, in the same step of undo. */
@NonNullByDefault({})
public final class TestPage implements Page {
    private static final String TEST = "test";
    private static final int USUAL_FIELDS = 6;
    private static final int FEW_READINGS = 3;
    private static final Set<String> USUAL_COLUMNS =
            Set.of("flow", "speed", "inletPressure", "outletPressure", "torque", "used");
    private ModelContext context;
    private Combo tests;
    private CTabFolder tabs;
    private Label notice;
    private Composite top;
    private PartFields usual;
    private PartFields more;
    private PartTable readings;
    private Button allColumns;
    private Widgets.Chart chart;
    private Widgets.Findings findings;
    private @NonNull List<@NonNull Finding> remarks = List.of();

    @Override
    public void create(@NonNull Composite page, @NonNull ModelContext newContext) {
        context = newContext;
        top = Controls.row(page, 3);
        tests = Controls.choice(
                top,
                "Tests",
                100,
                index -> context.select(
                        pump().part().id(),
                        pump().part().children(TEST).get(index).id()));
        Controls.button(top, "Add test", () -> add(Part.of(TEST)));
        Controls.button(
                top,
                "Import test...",
                () -> FileChooser.open(page.getShell(), "Import a Test Record", "*")
                        .ifPresent(this::read));
        notice = Controls.paragraph(page);
        List<@NonNull Attribute> all = Attribute.of(TEST).stream()
                .filter(attribute ->
                        attribute.measure().isPresent() || !attribute.choices().isEmpty())
                .toList();
        usual = new PartFields(context, page, "Test", all.subList(0, USUAL_FIELDS), this::edit, this::complain);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(usual.control());
        tabs = new CTabFolder(page, SWT.FLAT);
        Controls.named(tabs, "Test tabs");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 120).applyTo(tabs);
        readings = new PartTable(
                context, tabs, "reading", "Reading", this::edit, test -> test.plus(Part.of("reading")), this::complain);
        readings.number();
        allColumns = Controls.check(readings.buttons(), "All columns", () -> refresh(false));
        chart = context.widgets().chart(tabs, "Test chart");
        more = new PartFields(context, tabs, "Test", all.subList(USUAL_FIELDS, all.size()), this::edit, this::complain);
        Controls.tab(tabs, "Readings", readings.control());
        Controls.tab(tabs, "Points", chart.control());
        Controls.tab(tabs, "Motor and gauges", more.control());
        tabs.setSelection(0);
        findings = context.widgets().findings(page, "Test findings");
    }

    @Override
    public void refresh(boolean preview) {
        Optional<MachineData> pump = context.machine().filter(machine -> !machine.isFan());
        Optional<@NonNull Part> test = pump.flatMap(known -> test());
        List<Part> all = pump.map(known -> known.part().children(TEST)).orElse(List.of());
        Controls.setShown(top, pump.isPresent());
        Controls.setItems(
                tests,
                all.stream().map(each -> each.text("name").orElse("")).toList(),
                test.map(all::indexOf).orElse(-1));
        Controls.setParagraph(
                notice,
                pump.isEmpty()
                        ? "Select a pump."
                        : test.isEmpty()
                                ? "Import the record of a test bench, or add a test and type its readings as they are taken."
                                : "");
        Stream.of(usual.control(), tabs).forEach(control -> Controls.setShown(control, test.isPresent()));
        usual.show(test.map(known -> Tests.withDiameter(pump().part(), known)));
        more.show(test);
        readings.hide(Attribute.of("reading").stream()
                .map(Attribute::name)
                .filter(name -> !allColumns.getSelection()
                        && !(USUAL_COLUMNS.contains(name) && (isBegun(test) || "used".equals(name)))
                        && test.stream()
                                .flatMap(known -> known.children("reading").stream())
                                .allMatch(reading -> !reading.attributes().containsKey(name)))
                .collect(Collectors.toSet()));
        remarks = List.of();
        test.ifPresent(known -> {
            Reduction reduction = new Reduction(pump(), known, context.units());
            chart.show(ReductionChart.of(pump(), reduction).plot("Test"));
            remarks = reduction.findings();
            readings.mark(reduction.points().stream()
                    .filter(reduction::isOutOfLine)
                    .map(point -> point.row() - 1)
                    .collect(Collectors.toSet()));
        });
        readings.show(test);
        complain("");
    }

    /** Until a few readings show which instruments the bench has, the usual columns are all there. */
    private static boolean isBegun(Optional<@NonNull Part> test) {
        return test.map(known -> known.children("reading").size()).orElse(0) < FEW_READINGS;
    }

    private @NonNull MachineData pump() {
        return context.machine().orElseThrow();
    }

    /** The one that is selected, or whose curves are, or else the last. */
    private Optional<@NonNull Part> test() {
        List<Part> all = pump().part().children(TEST);
        return context.selected(TEST)
                .flatMap(id -> all.stream().filter(each -> each.id().equals(id)).findFirst())
                .or(() -> Tests.shown(pump()))
                .or(() -> all.stream().reduce((earlier, later) -> later));
    }

    private void edit(@NonNull String label, @NonNull UnaryOperator<@NonNull Part> change) {
        test().ifPresent(
                        test -> context.edit(label, pump().part().id(), part -> Tests.change(part, test.id(), change)));
    }

    private void add(@NonNull Part test) {
        context.edit("Add Test", pump().part().id(), part -> Tests.with(part, test));
        List<Part> all = pump().part().children(TEST);
        context.select(pump().part().id(), all.get(all.size() - 1).id());
    }

    private void read(@NonNull Path file) {
        List<@NonNull Finding> said = new ArrayList<>();
        try {
            add(Reading.test(file, said::add));
            said.removeIf(finding -> finding.severity() == Finding.Severity.INFO);
        } catch (FileProblem problem) {
            said.add(Finding.error(String.valueOf(problem.getMessage())));
        }
        said.addAll(remarks);
        findings.show(said);
    }

    private void complain(@NonNull String refusal) {
        findings.show(
                refusal.isEmpty() ? remarks : List.of(Finding.error(refusal + ". The last good value still applies.")));
    }
}
