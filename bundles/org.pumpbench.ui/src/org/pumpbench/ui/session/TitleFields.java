package org.pumpbench.ui.session;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.Company;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Model;
import org.pumpbench.report.TitleBlock;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;

/** The fields of a report's title block, as rows of a grid of three columns. */
public final class TitleFields {
    private static final String KEPT = "(kept in the model)";
    private final Company company = Company.current();
    private final TitleBlock kept;
    private final Map<String, Text> texts = new LinkedHashMap<>();
    private final Text logo;
    private final Combo paper;

    /** Filled from what the model keeps. The paper is named by what it is in metric and in American sizes. */
    public TitleFields(Composite grid, TitleBlock kept, String metricPaper, String americanPaper) {
        this.kept = kept;
        Composite row = grid;
        for (String key : TitleBlock.TEXTS) {
            Controls.label(row, TitleBlock.label(key));
            row = row == grid ? rest(grid) : row;
            texts.put(
                    key,
                    field(
                            row,
                            "Report " + key,
                            kept.get(key),
                            "date".equals(key) ? "today" : company.titleBlock().getOrDefault(key, "")));
            row = texts.size() % 2 == 0 ? grid : row;
        }
        Controls.label(grid, "Logo");
        Composite last = rest(grid);
        Text file = field(
                last,
                "Report logo",
                kept.hasLogo() ? KEPT : "",
                company.logo().isPresent() ? "the company's" : "a PNG or JPEG file");
        logo = file;
        Controls.button(
                last,
                "&Logo...",
                () -> FileChooser.open(grid.getShell(), "Choose a Logo", "*.png;*.jpg;*.jpeg;*.PNG;*.JPG")
                        .map(Path::toString)
                        .ifPresent(file::setText));
        paper = Controls.choice(last, "Report paper", 20 + 8 * americanPaper.length(), index -> {});
        Controls.setItems(
                paper,
                List.of(metricPaper, americanPaper),
                "letter".equals(kept.over(company).get(TitleBlock.PAPER)) ? 1 : 0);
    }

    /** Keeps what is typed in the model of a document, as one step of undo. */
    public void keepIn(Document document) throws FileProblem {
        TitleBlock block = read();
        Model model = document.model();
        if (!block.isKeptIn(model)) {
            document.edit("Set Title Block", model, () -> block.keepIn(model));
            Parts.keepOpen(Parts.page(), document);
        }
    }

    private TitleBlock read() throws FileProblem {
        String chosen = paper.getSelectionIndex() == 1 ? "letter" : "a4";
        TitleBlock block = kept.with(
                TitleBlock.PAPER,
                chosen.equals(company.titleBlock().getOrDefault(TitleBlock.PAPER, "a4")) ? "" : chosen);
        for (Map.Entry<String, Text> text : texts.entrySet()) {
            block = block.with(text.getKey(), text.getValue().getText());
        }
        return KEPT.equals(logo.getText())
                ? block
                : block.withLogo(logo.getText().strip());
    }

    private static Composite rest(Composite grid) {
        Composite row = Controls.row(grid, 3);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        return row;
    }

    private static Text field(Composite row, String name, String value, String hint) {
        Text text = new Text(row, SWT.BORDER);
        Controls.named(text, name);
        text.setText(value);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
