package org.pumpbench.ui.digitiser;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.Drawing;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.Reading;
import org.pumpbench.io.picture.Axes;
import org.pumpbench.io.picture.Picture;
import org.pumpbench.io.picture.Pixel;
import org.pumpbench.io.picture.Tracer;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.drawing.DrawingView;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Background;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.units.Measure;

/** Opens a picture, takes its axes from four ticks, and traces or takes clicked points, with their fit over the picture. */
@NonNullByDefault({})
public final class Digitiser extends Dialog {
    private static final Drawing.Pen FIT = new Drawing.Pen("FIT", Drawing.Stroke.OUTLINE, 2);
    private static final Drawing.Pen GUIDE = new Drawing.Pen("AXES", Drawing.Stroke.DASHED, 1);

    private final @NonNull Session session;
    private final @NonNull Destination destination;
    private final @NonNull Marks marks = new Marks(this::refresh);
    private final String firstFile;
    private Optional<@NonNull Picture> picture = Optional.empty();
    private Text file;
    private Spinner page;
    private AxisFields flows;
    private AxisFields values;
    private Combo quantity;
    private Combo target;
    private Text diameter;
    private Button trace;
    private Label hint;
    private DrawingView view;
    private Background loading;

    /** @param firstFile a picture to start with, or empty text */
    public Digitiser(@NonNull IWorkbenchPage workbenchPage, String firstFile) {
        super(workbenchPage.getWorkbenchWindow().getShell());
        session = Session.of(workbenchPage.getWorkbenchWindow());
        this.destination = new Destination(workbenchPage);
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
        Help.set(getShell(), Help.page("importing.md"));
        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
        Composite side = Controls.row(area, 1);
        GridDataFactory.fillDefaults().span(1, 2).hint(235, SWT.DEFAULT).applyTo(side);
        createSource(side);
        Controls.label(side, "Flow at its two ticks");
        flows = new AxisFields(session, side, "flow", this::refresh);
        quantity = Controls.choice(side, "Digitised quantity", 100, index -> refresh());
        Controls.setItems(
                quantity,
                Stream.of(Quantity.values())
                        .map(each -> each.label() + " at its two ticks")
                        .toList(),
                0);
        values = new AxisFields(session, side, "value", this::refresh);
        Composite resets = Controls.row(side, 2);
        Controls.button(resets, "New ticks", () -> keepTicks(0));
        Controls.button(resets, "New value ticks", () -> keepTicks(2));
        trace = Controls.check(side, "Trace from one click", this::refresh);
        trace.setSelection(true);
        Controls.button(side, "Clear points", () -> keepTicks(Marks.TICKS.size()));
        Controls.label(side, "Impeller diameter (" + session.units().unit(Measure.LENGTH) + ")");
        diameter = new Text(side, SWT.BORDER);
        Controls.named(diameter, "Digitised diameter");
        GridDataFactory.fillDefaults().applyTo(diameter);
        target = Controls.choice(side, "Destination", 100, index -> refresh());
        Controls.setItems(
                target,
                Stream.concat(
                                Stream.of("To a new machine"),
                                session
                                        .focus()
                                        .flatMap(Focus::machine)
                                        .map(machine -> "To " + machine.getName())
                                        .stream())
                        .toList(),
                0);
        hint = Controls.paragraph(area);
        ((GridData) hint.getLayoutData()).heightHint = convertHeightInCharsToPixels(2);
        Controls.named(hint, "Digitiser hint");
        view = new DrawingView(area);
        Controls.named(view, "Digitiser picture");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view);
        view.setGrips(marks);
        view.onClick(this::click);
        loading = new Background(area, "Reading a picture");
        return area;
    }

    private void createSource(@NonNull Composite side) {
        Composite source = Controls.row(side, 2);
        file = new Text(source, SWT.BORDER);
        Controls.named(file, "Picture");
        file.setMessage("PNG, JPEG or PDF");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(file);
        file.addListener(SWT.Modify, event -> load());
        Controls.button(
                source,
                "&Open...",
                () -> SavedFiles.choose(getShell(), "*.png;*.jpg;*.jpeg;*.pdf;*.PNG;*.JPG;*.PDF")
                        .ifPresent(chosen -> file.setText(chosen.toString())));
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
            Optional<Double> size = diameter.getText().isBlank()
                    ? Optional.empty()
                    : Optional.of(session.units().parse(Measure.LENGTH, diameter.getText()));
            if (size.filter(value -> value <= 0).isPresent()) {
                throw new NumberFormatException("The diameter must be above zero.");
            }
            String place = destination.add(
                    target.getSelectionIndex() == 0,
                    Reading.nameOf(Path.of(file.getText().strip())),
                    size,
                    quantity(),
                    points(axes()));
            keepTicks(Marks.TICKS.size());
            say("Added to " + place + ". Go on with the next curve, or close.", false);
        } catch (FileProblem | NumberFormatException refusal) {
            say(String.valueOf(refusal.getMessage()), true);
        }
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
        view.setBackdrop(Pictures.image(view.getDisplay(), read.width(), read.height(), read.pixels()));
        keepTicks(0);
    }

    private void keepTicks(int count) {
        marks.ticks()
                .subList(Math.min(count, marks.ticks().size()), marks.ticks().size())
                .clear();
        marks.points().clear();
        refresh();
    }

    private void click(DrawingView.@NonNull Click click) {
        Pixel pixel = Marks.pixel(click.spot());
        try {
            if (picture.isEmpty()) {
                return;
            } else if (marks.ticks().size() < Marks.TICKS.size()) {
                marks.ticks().add(pixel);
            } else if (click.shift()) {
                marks.removeNearest(pixel);
            } else if (click.onGrip()) {
                return;
            } else if (trace.getSelection()) {
                marks.points().clear();
                marks.points().addAll(Tracer.trace(picture.get(), axes(), pixel));
            } else {
                marks.points().add(pixel);
            }
            refresh();
        } catch (NumberFormatException noAxes) {
            say(String.valueOf(noAxes.getMessage()), true);
        }
    }

    private void refresh() {
        flows.showUnit(Measure.FLOW);
        values.showUnit(quantity().measure());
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
                                        + " on its axis, and type its value on the left. Ticks far apart are best; the wheel zooms.",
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
        if (!Fit.isPossible(points)) {
            say(
                    trace.getSelection()
                            ? "Click on the curve, away from crossings, to trace it."
                            : "Click points along the curve.",
                    false);
            return;
        }
        Fit fit = new Fit(points, FitMethod.AUTOMATIC);
        drawing.add(new Drawing.Line(
                FIT,
                fit.curve().sample(120).stream()
                        .map(axes::place)
                        .filter(pixel -> Double.isFinite(pixel.x() + pixel.y()))
                        .map(Marks::spot)
                        .toList(),
                false));
        say(
                points.size() + " points; the green fit misses none by more than "
                        + session.units().format(quantity().measure(), fit.maxResidual())
                        + ". Drag a point to move it, or Shift-click to remove it.",
                false);
        getButton(IDialogConstants.OK_ID).setEnabled(true);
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
        return Quantity.values()[quantity.getSelectionIndex()];
    }

    private void say(@NonNull String text, boolean error) {
        hint.setForeground(error ? Palette.of(hint).error() : Palette.of(hint).ink());
        hint.setText(Controls.literal(text));
    }
}
