package org.pumpbench.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pumpbench.api.Company;
import org.pumpbench.api.Finding;
import org.pumpbench.units.UnitSystem;

/** The content of a report, which a {@link Format} writes. */
public final class Report {
    private final String title;
    private final String subtitle;
    private final UnitSystem units;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Finding> gaps = new ArrayList<>();
    private final Map<Block, Spare> spare = new IdentityHashMap<>();
    private TitleBlock titleBlock = TitleBlock.EMPTY;
    private int mostPages = Integer.MAX_VALUE;

    /** What a report that is too long does without, in this order. Its first page has each case's answers and warnings. */
    enum Spare {
        CHARTS("the cases' charts are"),
        NOTES("the cases' charts and notes are"),
        CASES("the cases' own sections are");

        private final String words;

        Spare(String words) {
            this.words = words;
        }
    }

    Report(String title, String subtitle, UnitSystem units) {
        this.title = title;
        this.subtitle = subtitle;
        this.units = units;
    }

    /** What its author should know before it is sent, such as each case that has no result in it. */
    public List<Finding> gaps() {
        return List.copyOf(gaps);
    }

    TitleBlock titleBlock() {
        return titleBlock;
    }

    /** A warning for its author alone. */
    void lacks(Finding gap) {
        gaps.add(gap);
    }

    /** Sets the paper and the logo, and adds a line with whom it is for. */
    void address(TitleBlock own) {
        TitleBlock block = own.over(Company.current());
        gaps.addAll(block.findings());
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

    /** A doubt that is in the report, and that its author is told of too. */
    void tell(Finding doubt) {
        add(new Block.Remark(doubt.withoutFlags()));
        gaps.add(doubt);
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

    /** Keeps a PDF to so many pages, as far as leaving out {@link Spare} blocks can. */
    void limitTo(int pages) {
        mostPages = pages;
    }

    int mostPages() {
        return mostPages;
    }

    /** Adds a block that may be left out. */
    void add(Block block, Spare kind) {
        add(block);
        spare.put(block, kind);
    }

    /** Takes over all that another report holds. */
    void addAll(Report other) {
        blocks.addAll(other.blocks);
        spare.putAll(other.spare);
        gaps.addAll(other.gaps);
    }

    /** Ever shorter copies: with one chart less, then two, four and so on, and then without each further kind. Each says so under its contents. */
    List<Report> shortened() {
        List<Block> charts = blocks.stream()
                .filter(block -> spare.get(block) == Spare.CHARTS)
                .toList();
        List<Report> copies = new ArrayList<>();
        for (int count = 1; count < charts.size(); count *= 2) {
            List<Block> first = charts.subList(0, count);
            copies.add(without(
                    block -> first.stream().anyMatch(chart -> chart == block),
                    count == 1 ? "the first case's chart is" : "the charts of the first " + count + " cases are"));
        }
        for (Spare kind : Spare.values()) {
            copies.add(without(
                    block -> spare.containsKey(block) && spare.get(block).compareTo(kind) <= 0, kind.words));
        }
        return copies;
    }

    private Report without(Predicate<Block> spared, String words) {
        Report shorter = new Report(title, subtitle, units);
        shorter.titleBlock = titleBlock;
        Finding note = Finding.info("To keep to " + mostPages + " pages, " + words
                + " left out. The report with an appendix has everything.");
        shorter.gaps.add(note);
        for (Block block : blocks) {
            if (!spared.test(block)) {
                shorter.add(block);
            }
            if (block instanceof Block.Contents) {
                shorter.add(new Block.Remark(note));
            }
        }
        return shorter;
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
