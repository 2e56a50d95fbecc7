package org.pumpbench.application.plan;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.application.selection.Footprint;
import org.pumpbench.application.selection.RangeMember;

/** What the pumps of a model give to a plan: sizes that are kept, and hydraulics that can be scaled. */
final class Existing {
    /** A pump within this share of an allowed speed runs at it: motors slip by different amounts. */
    private static final double SAME_SPEED = 0.04;

    private static final int MOST_NAMES = 6;

    private final List<Size> kept = new ArrayList<>();
    private final List<Size> hydraulics = new ArrayList<>();
    private final List<String> otherSpeed = new ArrayList<>();
    private final List<String> unusable = new ArrayList<>();

    Existing(Request request, Rectangle2D field, List<Double> speeds) {
        Map<Optional<String>, List<MachineData>> series =
                request.machines().stream().collect(Collectors.groupingBy(MachineData::series));
        List<List<Size>> all = request.machines().parallelStream()
                .map(pump -> sizes(
                        pump.withSisters(
                                pump.series().isEmpty()
                                        ? List.of()
                                        : series.getOrDefault(pump.series(), List.of()).stream()
                                                .filter(other -> other != pump)
                                                .toList()),
                        request))
                .toList();
        for (int index = 0; index < all.size(); index++) {
            List<Size> sizes = all.get(index);
            List<Size> allowed = sizes.stream()
                    .filter(size -> speeds.stream()
                            .anyMatch(speed -> Math.abs(size.best().speed() / speed - 1) <= SAME_SPEED))
                    .toList();
            // A new model starts with an empty pump, which is not worth a word.
            if (allowed.isEmpty()
                    && !request.machines().get(index).part().children().isEmpty()) {
                (sizes.isEmpty() ? unusable : otherSpeed)
                        .add(request.machines().get(index).name());
            }
            allowed.stream().filter(size -> size.footprint().touches(field)).forEach(kept::add);
            sizes.stream()
                    .filter(size -> size.member().state().source().origin().isEvidence()
                            && size.member().full().bestEfficiency().isPresent())
                    .limit(1)
                    .forEach(hydraulics::add);
        }
    }

    /** Those that run at an allowed speed, and reach the field. */
    List<Size> kept() {
        return kept;
    }

    /** Those with real curves and a best point. */
    List<Size> hydraulics() {
        return hydraulics;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (!otherSpeed.isEmpty()) {
            findings.add(Finding.info(
                    "These run at no allowed speed, and so cover nothing as they are: " + some(otherSpeed)));
        }
        if (!unusable.isEmpty()) {
            findings.add(Finding.warning(
                    "Fans, and pumps without curves of a known diameter and speed, are left out: " + some(unusable)));
        }
        List<String> blind = kept.stream()
                .filter(size -> size.member().full().bestEfficiency().isEmpty())
                .map(size -> size.member().pump().name())
                .toList();
        if (!blind.isEmpty()) {
            findings.add(Finding.warning(
                    "These pumps have no efficiency or power. Each is taken to serve from 45 to 85 % of the flow range of its curve, and is not scaled: "
                            + some(blind)));
        }
        return findings;
    }

    private static List<Size> sizes(MachineData pump, Request request) {
        request.checkCancelled();
        List<Size> sizes = new ArrayList<>();
        try {
            for (RangeMember member :
                    pump.isFan() ? List.<RangeMember>of() : RangeMember.of(pump, PlanInputs.WATER, request)) {
                Footprint.of(member)
                        .filter(footprint -> member.speed().isPresent())
                        .ifPresent(footprint -> sizes.add(new Size(member, footprint, "Kept", Optional.empty())));
            }
            return sizes;
        } catch (AnalysisException namedAsLeftOut) {
            return List.of();
        }
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())))
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more." : ".");
    }
}
