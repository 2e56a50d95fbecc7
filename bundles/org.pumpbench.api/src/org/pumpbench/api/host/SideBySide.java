package org.pumpbench.api.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.units.UnitSystem;

/** Several results of one analysis as one: each chart and drawing once, with a colour for each, and a table with a column for each. */
public final class SideBySide {
    /** So many colours can be told apart. */
    private static final int COLOURS = 7;

    private final List<Member> members;
    private final boolean ordered;

    /**
     * One run.
     *
     * @param inputs as people read them, by their names
     */
    public record Member(String label, Map<String, String> inputs, Result result) {
        /** Of a run of an analysis. */
        public static Member of(String label, AnalysisEntry entry, Request request, Result result)
                throws AnalysisException {
            Map<String, String> inputs = new LinkedHashMap<>();
            for (Input<?> input : entry.inputs()) {
                if (request.isGiven(input)) {
                    inputs.put(input.term(), InputTexts.of(input, request));
                }
            }
            return new Member(label, inputs, result);
        }
    }

    /** @param ordered whether the members are steps along a scale, so that many of them can take the colours of a scale */
    public SideBySide(List<Member> members, boolean ordered) {
        this.members = List.copyOf(members);
        this.ordered = ordered;
    }

    /** The members, in their order. */
    public List<Member> members() {
        return members;
    }

    /** Adds the drawings, the charts and the table. */
    public void addTo(Result.Builder result, UnitSystem units) {
        addPictures(result);
        result.add(new SideBySideTable(members, units).build());
    }

    /** Adds the drawings and the charts. */
    public void addPictures(Result.Builder result) {
        new SideBySideDrawings(this).all().forEach(result::add);
        new SideBySideCharts(this).all().forEach(result::add);
    }

    /** The line of each member in each panel of each chart. */
    public List<SideBySideCharts.Line> lines() {
        return new SideBySideCharts(this).lines();
    }

    /** The warnings. One that several members have, but for its numbers, is given once. */
    public List<Finding> warnings() {
        Map<String, Map<String, Finding>> alike = new LinkedHashMap<>();
        for (Member member : members) {
            member.result().findings().stream()
                    .filter(finding -> finding.severity() != Finding.Severity.INFO)
                    .forEach(finding -> alike.computeIfAbsent(
                                    finding.message().replaceAll("[-−]?\\d[\\d.]*", "0"),
                                    absent -> new LinkedHashMap<>())
                            .putIfAbsent(member.label(), finding));
        }
        return alike.values().stream().map(this::once).toList();
    }

    int colour(int member) {
        return isScale() ? Series.heat(0.9 * member / (members.size() - 1)) : member;
    }

    /** Where the colours start again, the lines are dashed. */
    boolean isDashed(int member) {
        return !isScale() && member / COLOURS % 2 == 1;
    }

    /** The legend of a long scale has only its ends, and the lines have tags. */
    boolean isInLegend(int member) {
        return !ordered || members.size() <= 2 * COLOURS || member == 0 || member == members.size() - 1;
    }

    private boolean isScale() {
        return ordered && members.size() > COLOURS;
    }

    private Finding once(Map<String, Finding> byLabel) {
        Map.Entry<String, Finding> first = byLabel.entrySet().iterator().next();
        if (byLabel.size() == members.size() && Set.copyOf(byLabel.values()).size() == 1) {
            return first.getValue();
        }
        int others = byLabel.size() - 1;
        String also = others == 0
                ? ""
                : byLabel.size() == members.size()
                        ? " (and likewise all others)"
                        : " (and likewise "
                                + (others > 3
                                        ? others + " others"
                                        : String.join(
                                                ", ",
                                                List.copyOf(byLabel.keySet()).subList(1, others + 1)))
                                + ")";
        return new Finding(
                first.getValue().severity(),
                first.getKey() + also + ": " + first.getValue().message());
    }
}
