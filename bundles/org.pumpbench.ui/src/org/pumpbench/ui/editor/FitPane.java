package org.pumpbench.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The fit of the shown curve with its equation and residuals, and the best efficiency point. */
final class FitPane {
    private static final List<FitMethod> METHODS = Stream.concat(
                    Stream.of(FitMethod.AUTOMATIC, FitMethod.SMOOTH, FitMethod.SPLINE, FitMethod.SEGMENTS),
                    IntStream.rangeClosed(1, FitMethod.MAX_ORDER).mapToObj(FitMethod::polynomial))
            .toList();

    private final Session session;
    private final CurveState state;
    private final Combo methods;
    private final Label quality;
    private final Link derivation;
    private final Text equation;
    private final Label best;

    FitPane(Composite parent, CurveEdits edits) {
        session = edits.state().document().session();
        state = edits.state();
        Composite row = Controls.row(parent, 3);
        Controls.label(row, "Fit");
        methods = Controls.choice(row, "Fit", SWT.DEFAULT, index -> edits.setMethod(METHODS.get(index)));
        methods.setItems(METHODS.stream().map(FitMethod::label).toArray(String[]::new));
        GridDataFactory.swtDefaults().applyTo(methods);
        quality = Controls.paragraph(row);
        ((GridData) quality.getLayoutData()).verticalAlignment = SWT.CENTER;
        Controls.named(quality, "Residuals");
        equation = new Text(parent, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        Controls.named(equation, "Equation");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 2 * equation.getLineHeight())
                .applyTo(equation);
        derivation = new Link(parent, SWT.WRAP);
        Controls.named(derivation, "Derivation");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(derivation);
        derivation.addListener(SWT.Selection, event -> edits.makeLeading());
        best = Controls.paragraph(parent);
        Controls.named(best, "Best efficiency point");
    }

    void refresh() {
        UnitSystem units = session.units();
        Quantity quantity = state.quantity();
        Optional<Performance> performance = state.set().map(Curves::snapshot);
        boolean derived = performance.filter(set -> set.isDerived(quantity)).isPresent();
        Optional<Fit> fit = performance.flatMap(set -> set.fit(quantity)).filter(unused -> !derived);
        FitMethod asked = state.curve().map(Curves::method).orElse(FitMethod.AUTOMATIC);
        Controls.setItems(methods, METHODS.stream().map(FitMethod::label).toList(), METHODS.indexOf(asked));
        methods.setEnabled(fit.isPresent());
        Controls.setParagraph(
                quality,
                fit.map(known -> quality(known, asked, quantity))
                        .orElse(derived ? "" : "Type or paste points at two flows or more."));
        Unit flowUnit = units.unit(Measure.FLOW);
        Unit unit = units.unit(quantity.measure());
        equation.setText(fit.map(known -> known.equation(flowUnit, unit))
                .map(lines -> unit.label(PointTable.symbol(quantity))
                        + (lines.size() == 1
                                ? " = " + lines.get(0) + "   with Q in " + flowUnit
                                : " for Q (" + flowUnit + ") from " + String.join("\n", lines)))
                .orElse(""));
        Controls.setShown(equation, !derived);
        Controls.setShown(derivation, derived);
        if (derived) {
            derivation.setText("%s is derived from %s by P = ρgQH/η. <a>%s</a>"
                    .formatted(
                            quantity.label(),
                            quantity == Quantity.POWER ? "efficiency" : "power",
                            performance.flatMap(set -> set.fit(quantity)).isPresent()
                                    ? "Use these points instead"
                                    : "Turn it into points and use those"));
        }
        Controls.setParagraph(
                best,
                performance
                        .flatMap(this::bestEfficiency)
                        .orElse("Best efficiency point: needs an efficiency or power curve."));
    }

    private String quality(Fit fit, FitMethod asked, Quantity quantity) {
        Unit unit = session.units().unit(quantity.measure());
        String method = fit.method().equals(asked)
                ? ""
                : (fit.method().order() > 0
                                ? "Order " + fit.method().order()
                                : fit.method().equals(FitMethod.SMOOTH) ? "Smoothed" : "Spline")
                        + ". ";
        if (fit.maxResidual() <= 1e-9 * Math.abs(fit.curve().peak().value())) {
            return method + "Meets every point.";
        }
        return method
                + "Residuals: RMS %s, max %s\u00a0%s"
                        .formatted(
                                Numbers.rounded(unit.fromSi(fit.rmsResidual()), 2),
                                Numbers.rounded(unit.fromSi(fit.maxResidual()), 2),
                                unit);
    }

    private Optional<String> bestEfficiency(Performance set) {
        UnitSystem units = session.units();
        MachineData machine = Snapshots.of(state.machine().orElseThrow());
        return set.bestEfficiency()
                .map(point -> "%s: %s at %s, %s, %s.  %s"
                        .formatted(
                                point.atEnd() ? "Highest efficiency, at the end of the data" : "BEP",
                                units.format(Measure.FRACTION, point.efficiency()),
                                units.format(Measure.FLOW, point.flow()),
                                units.format(
                                        machine.lift().measure(),
                                        set.curve(machine.lift()).orElseThrow().at(point.flow())),
                                units.format(Measure.POWER, point.power()),
                                machine.nq(set)
                                        .map(nq -> "Specific speed nq " + Numbers.rounded(nq, 3) + ", ns "
                                                + Numbers.rounded(Physics.ns(nq), 3)
                                                + (units == UnitSystem.US
                                                        ? ", US Ns " + Numbers.rounded(Physics.usSpecificSpeed(nq), 3)
                                                        : "")
                                                + ".")
                                        .orElse("Specific speed needs the speed.")));
    }
}
