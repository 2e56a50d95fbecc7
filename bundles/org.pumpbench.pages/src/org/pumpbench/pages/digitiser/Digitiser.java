package org.pumpbench.pages.digitiser;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.Reading;
import org.pumpbench.io.picture.Axes;
import org.pumpbench.io.picture.Picture;
import org.pumpbench.io.picture.Pixel;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;

/** Opens a picture, takes its axes from four ticks, and traces or takes clicked points, with their fit over the picture. */
@NonNullByDefault({})
final class Digitiser extends Dialog {
    private static final Drawing.Pen FIT = new Drawing.Pen("FIT", Drawing.Stroke.OUTLINE, 2);
    private static final Drawing.Pen DONE = new Drawing.Pen("DONE", Drawing.Stroke.DASHED, 2);
    private static final Drawing.Pen GUIDE = new Drawing.Pen("AXES", Drawing.Stroke.DASHED, 1);

    private final @NonNull ModelContext context;

    private final @NonNull Marks marks = new Marks(this::refresh);
    private final String firstFile;
    private Optional<@NonNull Picture> picture = Optional.empty();
    private Text file;
    private Spinner page;
    private AxisFields flows;
    private AxisFields values;
    private Combo quantity;
    private Destination destination;
    private Label valueLabel;
    private Label numberLabel;
    /** The diameter of a curve, or the efficiency of a contour. */
    private Text number;

    private @NonNull Kind kind = Kind.ALL.get(0);
    private Button trace;
    private Label hint;
    private Widgets.Sketch view;
    private Widgets.Worker loading;

    /** @param firstFile a picture to start with, or empty text */
    Digitiser(Shell parent, @NonNull ModelContext context, String firstFile) {
        super(parent);
        this.context = context;
        this.firstFile = firstFile;
        setShellStyle(getShellStyle() | SWT.RESIZE | SWT.MAX);
    }

    @Override
    protected Point getInitialSize() {
        Point parent = getParentShell().getSize();
        return new Point(parent.x - 60, parent.y - 50);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Digitise a Chart");
        context.widgets().setHelp(getShell(), "digitiser.md");
        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
        Composite side = Controls.row(area, 1);
        GridDataFactory.fillDefaults().span(1, 2).hint(235, SWT.DEFAULT).applyTo(side);
        createSource(side);
        destination = new Destination(side, context);
        Composite what = Controls.row(side, 2);
        Controls.label(what, "Curve");
        quantity = Controls.choice(what, "Digitised quantity", 100, index -> choose(Kind.ALL.get(index)));
        Controls.setItems(quantity, Kind.ALL.stream().map(Kind::label).toList(), 0);
        Controls.label(side, "Flow at its two ticks");
        flows = new AxisFields(context, side, "flow", this::refresh);
        valueLabel = Controls.paragraph(side);
        values = new AxisFields(context, side, "value", this::refresh);
        Composite resets = Controls.row(side, 2);
        Controls.button(resets, "New ticks", () -> keepTicks(0));
        Controls.button(resets, "New value ticks", () -> keepTicks(2));
        trace = Controls.check(side, "Trace from one click", this::refresh);
        trace.setSelection(true);
        Controls.button(side, "Clear points", () -> keepTicks(Marks.TICKS.size()));
        numberLabel = Controls.paragraph(side);
        number = new Text(side, SWT.BORDER);
        Controls.named(number, "Digitised number");
        GridDataFactory.fillDefaults().applyTo(number);
        number.addListener(SWT.DefaultSelection, event -> {
            if (getButton(IDialogConstants.OK_ID).isEnabled()) {
                okPressed();
            }
        });
        hint = Controls.paragraph(area);
        ((GridData) hint.getLayoutData()).heightHint = convertHeightInCharsToPixels(2);
        Controls.named(hint, "Digitiser hint");
        view = context.widgets().sketch(area, "Digitiser picture");
        view.setGrips(marks);
        view.onClick(this::click);
        loading = context.widgets().worker(area, "Reading a picture");
        return area;
    }

    private void createSource(@NonNull Composite side) {
        Composite source = Controls.row(side, 3);
        Controls.label(source, "Picture");
        file = new Text(source, SWT.BORDER);
        Controls.named(file, "Picture");
        file.setMessage("PNG, JPEG or PDF");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(file);
        file.addListener(SWT.Modify, event -> load());
        Controls.button(source, "&Open...", () -> {
            FileChooser.open(getShell(), "Open a Catalogue Page", "*.png;*.jpg;*.jpeg;*.pdf;*.PNG;*.JPG;*.PDF")
                    .map(Path::toString)
                    .ifPresent(file::setText);
        });
        Controls.label(source, "Page");
        page = new Spinner(source, SWT.BORDER);
        page.setValues(1, 1, 1, 0, 1, 10);
        page.addListener(SWT.Selection, event -> load());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Add curve", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "&Close", false);
        refresh();
        if (!firstFile.isEmpty()) {
            file.setText(firstFile);
        }
    }

    @Override
    protected void okPressed() {
        try {
            boolean curve = kind.form() == Kind.Form.CURVE;
            Optional<Double> given = number.getText().isBlank()
                    ? Optional.empty()
                    : Optional.of(context.units().parse(curve ? Measure.LENGTH : Measure.FRACTION, number.getText()));
            if (curve
                    ? given.filter(value -> value <= 0).isPresent()
                    : given.filter(value -> value > 0.01 && value < 1).isEmpty()) {
                throw new NumberFormatException(
                        curve ? "The diameter must be above zero." : "Give the efficiency on the left, in percent.");
            }
            Finding told = curve
                    ? destination.addCurve(given, kind.axis(), points(axes()))
                    : destination.addEfficiency(given.orElseThrow(), points(axes()), kind.form() == Kind.Form.MARKS);
            keepTicks(Marks.TICKS.size());
            context.widgets().say(hint, told.severity(), told.message());
        } catch (IllegalArgumentException refusal) {
            say(String.valueOf(refusal.getMessage()), true);
        }
    }

    /** Another quantity has another axis, whose ticks are still to be clicked. */
    private void choose(@NonNull Kind chosen) {
        boolean sameAxis = chosen.axis() == kind.axis()
                || marks.ticks().size() < Marks.TICKS.size()
                || destination.sets().isEmpty();
        if (chosen.form() != kind.form()) {
            number.setText("");
        }
        kind = chosen;
        if (!sameAxis) {
            values.clear();
        }
        trace.setEnabled(kind.form() != Kind.Form.MARKS);
        keepTicks(sameAxis ? Marks.TICKS.size() : 2);
    }

    private void load() {
        String name = file.getText().strip();
        int number = page.getSelection();
        loading.start(
                300,
                () -> {
                    try {
                        Picture read = Picture.read(Path.of(name), number);
                        return (Runnable) () -> show(read);
                    } catch (FileProblem | InvalidPathException problem) {
                        return (Runnable) () -> say(String.valueOf(problem.getMessage()), true);
                    }
                },
                Runnable::run);
    }

    private void show(@NonNull Picture read) {
        picture = Optional.of(read);
        page.setMaximum(read.pages());
        destination.suggest(Reading.nameOf(Path.of(file.getText().strip())));
        view.setBackdrop(context.widgets().image(read.width(), read.height(), read.pixels()));
        keepTicks(0);
    }

    private void keepTicks(int count) {
        marks.ticks()
                .subList(Math.min(count, marks.ticks().size()), marks.ticks().size())
                .clear();
        marks.points().clear();
        refresh();
    }

    private void click(Widgets.@NonNull Click click) {
        Pixel pixel = Marks.pixel(click.spot());
        try {
            if (picture.isEmpty()) {
                return;
            } else if (marks.ticks().size() < Marks.TICKS.size()) {
                marks.ticks().add(picture.get().strokes().snap(pixel, click.reach() / 2));
                (marks.ticks().size() <= 2 ? flows : values).edit((marks.ticks().size() - 1) % 2);
            } else if (click.shift()) {
                marks.removeNearest(pixel);
            } else if (click.onGrip()) {
                return;
            } else {
                if (isTracing()) {
                    marks.points().clear();
                }
                marks.points()
                        .addAll(
                                isTracing()
                                        ? picture.get()
                                                .line(axes(), pixel, click.reach(), kind.form() == Kind.Form.CONTOUR)
                                        : List.of(pixel));
                number.setFocus();
                number.selectAll();
            }
            refresh();
        } catch (NumberFormatException noAxes) {
            say(String.valueOf(noAxes.getMessage()), true);
        }
    }

    private void refresh() {
        flows.showUnit(Measure.FLOW);
        values.showUnit(quantity().measure());
        Controls.setParagraph(valueLabel, quantity().label() + " at its two ticks");
        Controls.setParagraph(
                numberLabel,
                kind.form() == Kind.Form.CURVE
                        ? "Impeller diameter (" + context.units().unit(Measure.LENGTH) + ")"
                        : "Efficiency (%)");
        Drawing.Builder drawing = Drawing.builder("Digitised");
        picture.ifPresent(known -> drawing.outline(
                GUIDE,
                List.of(
                        new Drawing.Spot(0, 0),
                        new Drawing.Spot(known.width(), 0),
                        new Drawing.Spot(known.width(), -known.height()),
                        new Drawing.Spot(0, -known.height()))));
        IntStream.range(0, marks.ticks().size() / 2)
                .forEach(axis -> drawing.line(
                        GUIDE,
                        Marks.spot(marks.ticks().get(2 * axis)),
                        Marks.spot(marks.ticks().get(2 * axis + 1))));
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        try {
            if (picture.isEmpty() || marks.ticks().size() < Marks.TICKS.size()) {
                say(
                        picture.isEmpty()
                                ? "Open a picture of a chart."
                                : "Click the "
                                        + Marks.TICKS.get(marks.ticks().size()).toLowerCase(Locale.ROOT)
                                        + " on its axis, and type its value. Ticks far apart are best; the wheel zooms.",
                        false);
            } else {
                addFit(drawing, axes());
            }
        } catch (NumberFormatException noAxes) {
            say("The values of the ticks: " + noAxes.getMessage(), true);
        }
        view.show(drawing.build());
    }

    private void addFit(Drawing.@NonNull Builder drawing, @NonNull Axes axes) {
        List<CurvePoint> points = points(axes);
        destination.sets().stream()
                .flatMap(set -> Sets.curve(set, quantity()).stream())
                .forEach(done -> line(drawing, DONE, axes, done.sample(40)));
        if (kind.form() != Kind.Form.CURVE) {
            boolean contour = kind.form() == Kind.Form.CONTOUR;
            line(drawing, FIT, axes, contour ? points : List.of());
            boolean enough = points.size() >= (contour ? 2 : 1);
            say(
                    !contour
                            ? "Click each mark of one efficiency on the head curves, type that efficiency, and press Enter."
                            : enough
                                    ? "Type the efficiency of the marked contour, and press Enter."
                                    : isTracing()
                                            ? "Click on a contour, away from crossings."
                                            : "Click points along the contour.",
                    false);
            getButton(IDialogConstants.OK_ID).setEnabled(enough);
            return;
        }
        if (!Fit.isPossible(points)) {
            say(
                    isTracing()
                            ? "Click on the curve, away from crossings, to trace it."
                            : "Click points along the curve.",
                    false);
            return;
        }
        Fit fit = new Fit(points, FitMethod.AUTOMATIC);
        line(drawing, FIT, axes, fit.curve().sample(120));
        say(
                points.size() + " points; the green fit misses none by more than "
                        + context.units().format(quantity().measure(), fit.maxResidual())
                        + ". Type the diameter and press Enter. Drag a point to move it, or Shift-click to remove it.",
                false);
        getButton(IDialogConstants.OK_ID).setEnabled(true);
    }

    private static void line(
            Drawing.@NonNull Builder drawing,
            Drawing.@NonNull Pen pen,
            @NonNull Axes axes,
            List<@NonNull CurvePoint> points) {
        if (points.size() > 1) {
            drawing.add(new Drawing.Line(
                    pen,
                    points.stream()
                            .map(axes::place)
                            .filter(pixel -> Double.isFinite(pixel.x() + pixel.y()))
                            .map(Marks::spot)
                            .toList(),
                    false));
        }
    }

    private boolean isTracing() {
        return trace.getSelection() && trace.getEnabled();
    }

    /** A click just beyond an axis at zero is on it. */
    private @NonNull List<@NonNull CurvePoint> points(@NonNull Axes axes) {
        return marks.points().stream()
                .map(axes::at)
                .map(point -> new CurvePoint(Math.max(0, point.flow()), Math.max(0, point.value())))
                .toList();
    }

    private @NonNull Axes axes() {
        List<Pixel> ticks = marks.ticks();
        Axes axes = new Axes(
                flows.axis(Measure.FLOW, ticks.get(0), ticks.get(1)),
                values.axis(quantity().measure(), ticks.get(2), ticks.get(3)));
        axes.objection().ifPresent(why -> {
            throw new NumberFormatException(why);
        });
        return axes;
    }

    private @NonNull Quantity quantity() {
        return kind.axis();
    }

    private void say(@NonNull String text, boolean error) {
        context.widgets().say(hint, error ? Finding.Severity.ERROR : Finding.Severity.INFO, text);
    }
}
