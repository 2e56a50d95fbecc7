package org.pumpbench.pages.impeller;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.flow.FlowPictures;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;

/** The flow through the blades at the duty, with the handles of the blade angle and of the loading. */
final class FlowTab {
    private final ModelContext context;
    private final Dragging dragging;
    private final Composite tab;
    private final Label caption;
    private final Widgets.Sketch graphs;
    private final Widgets.Sketch colours;
    private Optional<CourseGraphs.Tops> tops = Optional.empty();

    FlowTab(ModelContext context, Composite parent, Dragging dragging) {
        this.context = context;
        this.dragging = dragging;
        tab = Controls.row(parent, 2);
        ((GridLayout) tab.getLayout()).makeColumnsEqualWidth = true;
        caption = Controls.paragraph(tab);
        ((GridData) caption.getLayoutData()).horizontalSpan = 2;
        Controls.named(caption, "Flow caption");
        graphs = context.widgets().sketch(tab, "Impeller Flow");
        graphs.setGrips(dragging);
        colours = context.widgets().sketch(tab, "Impeller Colours");
    }

    Control control() {
        return tab;
    }

    void show(ImpellerShape shape) {
        MachineData pump = shape.sizes().machine();
        try {
            double speed = pump.speed()
                    .orElseThrow(() -> new AnalysisException(
                            AnalysisException.Kind.INCOMPLETE,
                            "The flow needs the speed of the pump. Give it in Properties."));
            PredictedPump prediction = PredictedPump.of(pump, speed, context.units());
            double flow = pump.duty().map(Duty::flow).orElse(prediction.bestFlow());
            double inner = prediction.throughBlades(flow);
            ImpellerFlow solved = prediction.stage().model().channel().flow();
            CourseGraphs course =
                    new CourseGraphs(shape, solved.middle(), inner, speed, tops.filter(held -> dragging.isHeld()));
            tops = Optional.of(course.tops());
            dragging.place(course.pulls(), shape);
            Controls.setParagraph(
                    caption,
                    (pump.geometry().trimmedTo().isPresent() ? "Uncut, at " : "At ")
                            + context.units().format(Measure.FLOW, flow) + ": Euler's head "
                            + context.units().format(Measure.HEAD, pump.stages() * solved.head(inner, speed))
                            + ", first bubbles at an NPSH of "
                            + context.units().format(Measure.HEAD, solved.most(line -> line.inception(inner, speed))));
            graphs.show(course.drawing());
            colours.show(new FlowPictures(shape, solved, inner, speed, context.units())
                    .blade("Velocity", FlowPictures.Field.VELOCITY, false));
            setShown(true);
        } catch (AnalysisException none) {
            Controls.setParagraph(caption, String.valueOf(none.getMessage()));
            // A drag goes on past a shape that gives no head.
            setShown(dragging.isHeld());
        }
    }

    private void setShown(boolean shown) {
        Stream.of(graphs, colours).forEach(sketch -> sketch.control().setVisible(shown));
    }
}
