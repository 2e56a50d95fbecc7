package org.pumpbench.ui.session;

import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.report.TitleBlock;
import org.pumpbench.ui.api.Controls;

/** Asks for the title block of the drawing sheets. */
@NonNullByDefault({})
final class TitleDialog extends Dialog {
    private final @NonNull Document document;
    private TitleFields fields;
    private Label problem;

    TitleDialog(Shell parent, @NonNull Document document) {
        super(parent);
        this.document = document;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Title Block");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Controls.label(
                area, "These are kept with the model. Your company's name is set under File > Company Settings.");
        fields = new TitleFields(Controls.row(area, 3), TitleBlock.of(document.model()), "A3 or A2", "ANSI B or C");
        problem = Controls.paragraph(area);
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            fields.keepIn(document);
            super.okPressed();
        } catch (FileProblem bad) {
            Controls.setParagraph(problem, String.valueOf(bad.getMessage()));
            getShell().pack();
        }
    }
}
