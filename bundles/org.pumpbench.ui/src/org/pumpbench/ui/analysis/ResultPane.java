package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IMemento;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.Comparison;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.FindingsBox;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.units.UnitSystem;

/** Shows any {@link Result}: headline values, its tabs, and the findings. */
final class ResultPane {
    private static final String TAB = "tab";

    /** From this width on, a comparison shows two pictures side by side. */
    private static final int WIDE = 860;

    /** Below this height, the table under them would leave them no room. */
    private static final int TALL = 380;

    private final Label message;
    private final Composite content;
    private final Headlines headlines;
    private final ResultTabs tabs;
    private final Optional<ResultTabs> second;
    private final Optional<TableStrip> strip;
    private final FindingsBox findings;
    private Runnable showAgain = () -> {};
    private List<Boolean> room = List.of();
    private Supplier<String> subject = () -> "";
    private Function<Result, List<FindingsBox.Remedy>> remedies = result -> List.of();

    /** @param compares whether its results are of several runs: it then has their table in sight, and no tab Explain */
    ResultPane(Composite parent, boolean compares) {
        message = Controls.paragraph(parent);
        Controls.named(message, "Result message");
        content = Controls.row(parent, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        Composite top = Controls.row(content, 1);
        ((GridData) top.getLayoutData()).horizontalSpan = 2;
        Controls.setShown(top, !compares);
        tabs = new ResultTabs(content, "Result tabs", !compares);
        headlines = new Headlines(top, tabs::explain);
        second = compares ? Optional.of(new ResultTabs(content, "Second result tabs", false)) : Optional.empty();
        strip = compares ? Optional.of(new TableStrip(content)) : Optional.empty();
        findings = new FindingsBox(content, "Findings");
        showSecond(false);
        content.addListener(SWT.Resize, event -> {
            if (compares && !room.equals(room())) {
                showAgain.run();
            }
        });
        showMessage("", false);
    }

    /** Replaces the result, so that no number stays on screen that the inputs no longer give. */
    void show(AnalysisException failure) {
        showMessage(String.valueOf(failure.getMessage()), failure.kind() != AnalysisException.Kind.INCOMPLETE);
    }

    void showMessage(String text, boolean error) {
        showAgain = () -> {};
        Controls.setShown(content, false);
        Palette palette = Palette.of(message);
        message.setForeground(error ? palette.error() : palette.muted());
        Controls.setParagraph(message, Finding.info(text).withoutFlags().message());
    }

    void show(Result result, Optional<Comparison> comparison, UnitSystem units) {
        showAgain = () -> show(result, comparison, units);
        Controls.setParagraph(message, "");
        Controls.setShown(content, true);
        room = room();
        int pictures = result.drawings().size() + result.plots().size();
        List<Value> main = result.values().stream().filter(Value::isHeadline).toList();
        headlines.show(main, comparison, units);
        Controls.setShown(content.getChildren()[0], !main.isEmpty());
        // Of several runs, the charts tell more than the drawings, unless the analysis is about a shape.
        int first = strip.isPresent()
                        && !result.plots().isEmpty()
                        && result.drawings().stream()
                                .noneMatch(drawing -> drawing.views().stream()
                                                .map(Drawing.View::datum)
                                                .distinct()
                                                .count()
                                        > 1)
                ? result.drawings().size()
                : 0;
        tabs.show(result, first, units);
        boolean both = second.isPresent() && room.get(0) && pictures > 1;
        showSecond(both);
        second.filter(any -> both)
                .ifPresent(other ->
                        other.show(result, Math.max(first + 1, result.drawings().size()), units));
        strip.ifPresent(table -> table.show(
                result.tables().stream().findFirst().filter(any -> room.get(1) && pictures > 0),
                content.getSize().y / (both ? 4 : 5),
                units));
        findings.show(result.findings().stream().map(this::withoutSubject).toList(), remedies.apply(result));
    }

    /**
     * Ties its charts to the others of the same pump, and goes back to the tab that was in front.
     *
     * @param kind charts of the same kind and title share their axes
     */
    void link(CaseBinding binding, String kind, IMemento saved) {
        subject = binding::subject;
        tabs.select(Objects.requireNonNullElse(saved.getString(TAB), ""));
        Stream.concat(Stream.of(tabs), second.stream())
                .forEach(each -> each.onChart(view -> {
                    view.link(binding::owner, kind);
                    view.onMachine(binding::select);
                }));
    }

    /** Is asked for the buttons that stand under the findings of each result. */
    void offer(Function<Result, List<FindingsBox.Remedy>> cures) {
        remedies = cures;
    }

    /** Gives each value a menu, with the way to its formula and whatever else is offered for it. */
    void onMenu(BiConsumer<Value, IMenuManager> more) {
        BiConsumer<Value, IMenuManager> fill = (value, menu) -> {
            menu.add(Controls.action("&Explain", () -> tabs.explain(value)));
            more.accept(value, menu);
        };
        headlines.onMenu(fill);
        tabs.onMenu(fill);
    }

    void save(IMemento memento) {
        if (!tabs.wanted().isEmpty()) {
            memento.putString(TAB, tabs.wanted());
        }
    }

    ResultTabs tabs() {
        return tabs;
    }

    void forgetZoom() {
        tabs.forgetZoom();
        second.ifPresent(ResultTabs::forgetZoom);
    }

    /** Whether it is wide, and whether it is tall. */
    private List<Boolean> room() {
        return List.of(content.getSize().x >= WIDE, content.getSize().y >= TALL);
    }

    private void showSecond(boolean shown) {
        ((GridData) tabs.control().getLayoutData()).horizontalSpan = shown ? 1 : 2;
        second.ifPresent(other -> Controls.setShown(other.control(), shown));
    }

    /** The head of the view names the pump already. A comparison has several, so there the name stays. */
    private Finding withoutSubject(Finding finding) {
        String name = subject.get();
        String rest = finding.message().replaceFirst("^" + Pattern.quote(name) + "[,:] ", "");
        return strip.isPresent() || name.isEmpty() || rest.isEmpty() || rest.equals(finding.message())
                ? finding
                : new Finding(finding.severity(), Character.toUpperCase(rest.charAt(0)) + rest.substring(1));
    }
}
