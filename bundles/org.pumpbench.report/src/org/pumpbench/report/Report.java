package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pumpbench.api.Finding;
import org.pumpbench.units.UnitSystem;

/** The content of a report, which a {@link Format} writes. */
public final class Report {
    private final String title;
    private final String subtitle;
    private final UnitSystem units;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Finding> gaps = new ArrayList<>();
    private TitleBlock titleBlock = TitleBlock.EMPTY;

    Report(String title, String subtitle, UnitSystem units) {
        this.title = title;
        this.subtitle = subtitle;
        this.units = units;
    }

    /** A warning for each case that has no result in it. */
    public List<Finding> gaps() {
        return List.copyOf(gaps);
    }

    TitleBlock titleBlock() {
        return titleBlock;
    }

    /** Sets the paper and the logo, and adds a line with whom it is for. */
    void address(TitleBlock block) {
        titleBlock = block;
        if (block.hasLogo() && block.logo().isEmpty()) {
            gaps.add(Finding.warning("The logo in the model is damaged, and is left out. Choose it again."));
        }
        if (!block.line().isEmpty()) {
            add(new Block.Paragraph(block.line()));
        }
    }

    /** A warning that is in the report, and that its author is told of too. */
    void alarm(String text) {
        add(new Block.Remark(Finding.error(text)));
        gaps.add(Finding.warning(text));
    }

    /** The headings that {@link Block.Contents} lists, by their place among the blocks. */
    Map<Integer, Block.Heading> contents() {
        Map<Integer, Block.Heading> listed = new TreeMap<>();
        int start = blocks.indexOf(new Block.Contents());
        for (int index = start + 1; start >= 0 && index < blocks.size(); index++) {
            if (blocks.get(index) instanceof Block.Heading heading && heading.level() == 1) {
                listed.put(index, heading);
            }
        }
        return listed;
    }

    /** A message without the command line's flags, which mean nothing to a reader. */
    static String withoutFlags(String message) {
        return message.replaceAll(" \\(--[^)]*\\)", "");
    }

    String title() {
        return title;
    }

    String subtitle() {
        return subtitle;
    }

    UnitSystem units() {
        return units;
    }

    List<Block> blocks() {
        return blocks;
    }

    void add(Block block) {
        blocks.add(block);
    }

    void heading(int level, String text) {
        add(new Block.Heading(level, text));
    }

    /** Under a heading, unless it is empty. */
    void table(String heading, Block.Table table) {
        if (!table.rows().isEmpty()) {
            heading(3, heading);
            add(table);
        }
    }

    void gap(String what, String why) {
        add(new Block.Remark(Finding.error(why)));
        gaps.add(Finding.warning(what + " has no result in the report. " + why));
    }
}
