package org.pumpbench.application.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.state.PreferredRegion;
import org.pumpbench.snapshot.FluidSpec;

/**
 * A pump that is cut to meet a duty.
 *
 * @param energy at the shaft over the load profile
 * @param mostPower the most that it can draw, anywhere on its known curve
 */
record Candidate(RangeMember member, Duty duty, Derivation state, Optional<Double> energy, Optional<Double> mostPower) {

    private static final String DUTY = "Selected";
    private static final Map<String, String> NOTES = Map.of(
            "geometry",
            "changed geometry",
            "holes",
            "with holes",
            "wear",
            "worn",
            "vanes",
            "with back vanes",
            "filing",
            "under-filed",
            "stack",
            "with trimmed stages",
            "balancing",
            "with its balancing leakage");

    /** Also searches its curves for the best point and the most power, since candidates are made on all cores and listed on one. */
    static Candidate of(RangeMember member, Duty duty, Derivation state, Optional<Double> energy) {
        state.curves().bestEfficiency();
        return new Candidate(
                member,
                duty,
                state,
                energy,
                state.curves().curve(Quantity.POWER).map(power -> power.peak().value()));
    }

    Performance curves() {
        return state.curves();
    }

    /** What is wrong with its curves in this liquid, or with their age. */
    List<Finding> doubts() {
        boolean follows = steps().contains("geometry");
        return Stream.concat(
                        state.findings().stream().filter(finding -> finding.severity() != Finding.Severity.INFO),
                        Stream.of(Finding.warning("Its curves are out of date."))
                                .filter(stale -> !follows
                                        && member.pump()
                                                .isOutOfDate(member.state().source())))
                .toList();
    }

    private List<String> steps() {
        return state.changes().stream().map(Derivation.Change::step).toList();
    }

    /** At the duty flow, where the curve reaches it. */
    Optional<Double> value(Quantity quantity) {
        return curves().curve(quantity)
                .filter(curve -> curve.covers(duty.flow()))
                .map(curve -> curve.at(duty.flow()));
    }

    Optional<Double> share() {
        return PreferredRegion.of(curves()).map(region -> duty.flow() / region.bestFlow());
    }

    /** For a pump with no best point: how far the duty lies outside the usual part of its curve, or 0. */
    double astray() {
        return share().isPresent() ? 0 : Math.max(0, Math.max(Field.USUAL_FROM - reach(), reach() - Field.USUAL_TO));
    }

    /** Where such a pump runs, if that is unusual. */
    Optional<String> unusualPlace() {
        return astray() > 0
                ? Optional.of("at " + Math.round(100 * reach()) + " % of its curve's last flow")
                : Optional.empty();
    }

    private double reach() {
        return duty.flow() / curves().head().maxFlow();
    }

    String note() {
        List<String> notes = new ArrayList<>();
        share().filter(PreferredRegion::excludes).ifPresent(share -> notes.add("outside the preferred region"));
        unusualPlace().ifPresent(notes::add);
        if (value(Quantity.POWER).isEmpty()) {
            notes.add("power unknown");
        }
        steps().stream()
                .distinct()
                .flatMap(step -> Stream.ofNullable(NOTES.get(step)))
                .forEach(notes::add);
        if (member.state().source().origin() == Origin.ESTIMATED) {
            notes.add("estimated curves");
        }
        if (!doubts().isEmpty()) {
            notes.add("see the warnings once it is taken");
        }
        return String.join("; ", notes);
    }

    /** Gives the pump this duty, as its first, with this diameter, speed and liquid. */
    ModelEdit edit() {
        MachineData pump = member.pump();
        MachineData.Builder taken = pump.copy();
        member.speed()
                .filter(speed -> !RangeMember.boxed(pump.speed()).equals(Optional.of(speed)))
                .ifPresent(taken::speed);
        if (curves().diameter().equals(member.full().diameter())) {
            taken.change(part -> part.without("trimmedTo"));
        } else {
            taken.trimmedTo(curves().diameter().orElseThrow());
        }
        if (!FluidSpec.isAlike(pump.fluid().orElse(member.state().source().fluid()), curves().fluid())) {
            taken.fluid(curves().fluid());
        }
        taken.change(part -> part.withChildren(
                        "duty",
                        part.children("duty").stream()
                                .filter(other -> !other.text("name").equals(Optional.of(DUTY)))
                                .toList()))
                .mainDuty(new Duty(DUTY, duty.flow(), duty.head()));
        return ModelEdit.update("Take " + pump.name(), taken.build());
    }
}
