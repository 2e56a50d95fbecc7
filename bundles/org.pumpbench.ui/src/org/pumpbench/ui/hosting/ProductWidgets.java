package org.pumpbench.ui.hosting;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Plot;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.ui.chart.PlotView;
import org.pumpbench.ui.drawing.DrawingView;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.state.StateLine;
import org.pumpbench.ui.widgets.Background;
import org.pumpbench.ui.widgets.FindingsBox;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.ui.widgets.ValueField;
import org.pumpbench.units.Measure;

/** The workbench's widgets, as a plug-in gets them. */
record ProductWidgets(Session session, String plugin, Supplier<Optional<?>> machine) implements Widgets {
    @Override
    public Widgets.Chart chart(Composite parent, String name) {
        PlotView view = filling(new PlotView(parent), name);
        view.link(machine, "");
        return new Widgets.Chart() {
            @Override
            public Control control() {
                return view;
            }

            @Override
            public void onPick(Consumer<String> listener) {
                view.onMachine(listener);
            }

            @Override
            public void show(Plot plot) {
                view.show(plot, session.units());
            }
        };
    }

    @Override
    public Sketch sketch(Composite parent, String name) {
        return filling(new DrawingView(parent), name);
    }

    @Override
    public NumberField number(Composite parent, String label, Measure measure, Consumer<Optional<Double>> apply) {
        Controls.label(parent, label);
        ValueField field = new ValueField(
                parent,
                label,
                text -> {
                    try {
                        apply.accept(
                                text.isEmpty()
                                        ? Optional.empty()
                                        : Optional.of(session.units().parse(measure, text)));
                        return Optional.empty();
                    } catch (IllegalArgumentException refused) {
                        return Optional.of(label + ": " + refused.getMessage());
                    }
                },
                reason -> {});
        Label unit = Controls.label(parent, session.units().unit(measure).symbol());
        return si -> {
            field.show(
                    si.map(value -> session.attributes().number(measure, value)).orElse(""));
            Controls.setText(unit, session.units().unit(measure).symbol());
        };
    }

    @Override
    public Field field(
            Composite parent, String name, Function<String, Optional<String>> apply, Consumer<String> complain) {
        return new ValueField(parent, name, apply, complain);
    }

    @Override
    public Widgets.PumpLine pumpLine(Composite parent) {
        return new StateLine(parent, session::units);
    }

    @Override
    public Findings findings(Composite parent, String name) {
        FindingsBox box = new FindingsBox(parent, name);
        return findings -> box.show(findings, List.of());
    }

    @Override
    public Worker worker(Control owner, String name) {
        return new Background(owner, name);
    }

    @Override
    public void say(Label paragraph, Finding.Severity severity, String text) {
        paragraph.setForeground(Palette.of(paragraph).of(severity));
        Controls.setParagraph(paragraph, text);
    }

    @Override
    public int paper(Control control) {
        Color colour = Palette.of(control).background();
        return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
    }

    @Override
    public Image image(int width, int height, int[] pixels) {
        return Pictures.image(Display.getCurrent(), width, height, pixels);
    }

    @Override
    public void addPictureActions(IMenuManager menu, Control control, String title) {
        Pictures.addActions(menu, control, title);
    }

    @Override
    public void setHelp(Control control, String file) {
        Help.set(control, Help.page(plugin, file));
    }

    private static <T extends Control> T filling(T control, String name) {
        Controls.named(control, name);
        if (control.getParent().getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(control);
        }
        return control;
    }
}
