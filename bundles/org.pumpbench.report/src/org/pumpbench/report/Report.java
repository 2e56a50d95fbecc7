package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Finding;
import org.pumpbench.units.UnitSystem;

/** The content of a report, which a {@link Format} writes. */
public final class Report {
    private final String title;
    private final String subtitle;
    private final UnitSystem units;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Finding> gaps = new ArrayList<>();

    Report(String title, String subtitle, UnitSystem units) {
        this.title = title;
        this.subtitle = subtitle;
        this.units = units;
    }

    /** A warning for each case that has no result in it. */
    public List<Finding> gaps() {
        return List.copyOf(gaps);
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
