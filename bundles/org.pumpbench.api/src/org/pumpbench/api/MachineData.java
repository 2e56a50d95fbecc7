package org.pumpbench.api;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.CurveParts;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

/** An immutable snapshot of a pump or a fan, with all that the model holds of it. Use {@link #part} for data that no other method gives. */
public final class MachineData {

    private static final String SUCTION_PRESSURE = "suctionPressure";

    private final Part part;
    private final Optional<Part> original;
    private final MachineViews views;
    private final Optional<Performance> selected;
    private final Company company;

    /** What a machine is given of the model around it. */
    private record Company(List<MachineData> sisters, Optional<SystemData> system) {
        static final Company NONE = new Company(List.of(), Optional.empty());
    }

    private MachineData(
            Part part, Optional<Part> original, MachineViews views, Optional<Performance> selected, Company company) {
        this.company = company;
        this.part = part;
        this.original = original;
        this.views = views;
        this.selected = selected.filter(set -> views.part(set).isPresent());
    }

    /** Creates the snapshot of a machine from a part of the kind {@code pump} or {@code fan}. */
    public static MachineData of(Part machine) {
        MachineViews views = new MachineViews(machine, Map.of());
        return new MachineData(machine, Optional.of(machine), views, Optional.empty(), Company.NONE);
    }

    /** Starts a single-stage, single-suction volute pump. */
    public static Builder builder(String name) {
        Part pump = Part.of("pump").with("name", name);
        return new Builder(pump, Optional.empty(), new IdentityHashMap<>(), Optional.empty(), Company.NONE);
    }

    /** Starts a builder that is filled with this machine's data, to make a changed copy. */
    public Builder copy() {
        return new Builder(part, original, views.known(), selected, company);
    }

    /** The whole machine as a {@code pump} or {@code fan} element of the model. */
    public Part part() {
        return part;
    }

    /** The {@code curves} element of a set of curves, with its id, note and plug-ins' data; empty if the set is not one of this machine's. */
    public Optional<Part> part(Performance set) {
        return views.part(set);
    }

    /** The element that this machine was read from, before any changes made through {@link #copy}; empty if the machine was built from nothing. */
    public Optional<Part> original() {
        return original;
    }

    /** The name that the user gave this machine. */
    public String name() {
        return part.text("name").orElse("");
    }

    /** The name of the series (product range) that the user has put this machine in; empty if it is in no series. */
    public Optional<String> series() {
        return part.text("series").map(String::strip).filter(name -> !name.isEmpty());
    }

    /** The other machines of this machine's {@link #series}. */
    public List<MachineData> sisters() {
        return company.sisters();
    }

    /** A copy of this machine with these sisters, which are the other machines of its series. */
    public MachineData withSisters(List<MachineData> others) {
        return new MachineData(part, original, views, selected, new Company(List.copyOf(others), company.system()));
    }

    /** The system that this machine serves: the first in its model that suits its kind of fluid; empty if this snapshot has no system. */
    public Optional<SystemData> system() {
        return company.system();
    }

    /** A copy of this machine that serves the given system. */
    public MachineData withSystem(SystemData system) {
        return new MachineData(part, original, views, selected, new Company(company.sisters(), Optional.of(system)));
    }

    /** Whether this machine is a fan, whose curves give pressure rather than head. */
    public boolean isFan() {
        return "fan".equals(part.kind());
    }

    /** The number of impellers in series. The curves are those of the whole machine. */
    public int stages() {
        return part.number("stages").orElse(1.0).intValue();
    }

    /** Whether the impeller has two eyes. */
    public boolean isDoubleSuction() {
        return part.text("suction").equals(Optional.of("double"));
    }

    /** Whether this machine has a vaned diffuser rather than a volute. */
    public boolean hasDiffuser() {
        return part.text("casing").equals(Optional.of("diffuser"));
    }

    /** The machine's rated speed, 1/s; empty if the model does not give it. */
    public OptionalDouble speed() {
        return part.number("speed").map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** The machine's saved sets of curves, each of which has a head curve. Sets for a named state, inlet vanes or admitted air are left out. */
    public List<Performance> curves() {
        return views.curves();
    }

    /**
     * The saved set of curves that the user has selected, or else {@link #fullCurves}; empty if there is neither.
     *
     * @deprecated It knows nothing of the trim, the holes, the wear, the speed or the liquid. Use {@code PumpState}.
     */
    @Deprecated
    public Optional<Performance> mainCurves() {
        return selected.or(this::fullCurves);
    }

    /**
     * The saved set of curves that stands for the machine; empty if {@link #curves} is empty. Catalogue and measured sets come before
     * estimated sets, and those before predicted sets; then the rated (or else the highest) speed decides, and last the largest diameter.
     */
    public Optional<Performance> fullCurves() {
        return views.full(speed());
    }

    /** The set of curves that the user has selected in the workbench, which may belong to a named state; empty if no set is selected. */
    public Optional<Performance> selectedCurves() {
        return selected;
    }

    /** A copy of this machine with the set of curves of this id selected. An unknown id, or a set for vanes or air, selects nothing. */
    public MachineData selecting(String id) {
        return new MachineData(part, original, views, views.selectable(id), company);
    }

    /** Whether a computed set of curves was made from data of this machine that have changed since. */
    public boolean isOutOfDate(Performance set) {
        return views.isOutOfDate(set);
    }

    /** The sets of curves with inlet vanes closed, by the vane angle in rad. These sets are not among {@link #curves}. */
    public NavigableMap<Double, Performance> vaneCurves() {
        return views.by("vaneAngle");
    }

    /** The sets of curves with air admitted at the inlet, by the share of air as a fraction. These sets are not among {@link #curves}. */
    public NavigableMap<Double, Performance> airCurves() {
        return views.by("airShare");
    }

    /** The fluid that this machine moves; empty if the machine names none. Its curves hold for {@link Performance#fluid}, which may differ. */
    public Optional<FluidState> fluid() {
        return FluidSpec.within(part, isFan()).map(FluidSpec::state);
    }

    /** The duty points. */
    public List<Duty> duties() {
        return views.duties();
    }

    /** The duty that all views of the machine use: its first duty point with a flow and a head above zero; empty if there is no such point. */
    public Optional<Duty> duty() {
        return duties().stream()
                .filter(duty -> duty.flow() > 0 && duty.head() > 0)
                .findFirst();
    }

    /** The gauge pressure at the inlet, Pa; empty if the pump itself names none. */
    public Optional<Double> suctionPressure() {
        return part.number(SUCTION_PRESSURE);
    }

    /** The machine's geometry, part by part. */
    public Geometry geometry() {
        return Geometry.of(part);
    }

    /** The value of a dimension, in SI (m for a length, rad for an angle); empty if the model does not give it. */
    public Optional<Double> dimension(Dimension dimension) {
        return dimension.in(part);
    }

    /** Whether a dimension was written into the model by an analysis that had only assumed it. */
    public boolean isAssumed(Dimension dimension) {
        return Assumed.is(part, dimension);
    }

    /** The quantity that this machine's main curve gives: head for a pump, pressure for a fan. */
    public Quantity lift() {
        return isFan() ? Quantity.PRESSURE : Quantity.HEAD;
    }

    /** The specific speed nq per eye and stage at a set's best efficiency point; empty if the set has no such point or no speed. */
    public Optional<Double> nq(Performance performance) {
        OptionalDouble at = performance.speed();
        double own = part(performance).flatMap(set -> set.number("stages")).orElse((double) stages());
        return performance
                .bestEfficiency()
                .filter(best -> at.isPresent())
                .map(best -> nq(at.getAsDouble(), best.flow(), best.head() * stages() / own));
    }

    /** The specific speed nq (rpm, m³/s, m) per eye and stage. Give the speed in 1/s, and the whole machine's flow in m³/s and head in m. */
    public double nq(double atSpeed, double flow, double head) {
        return Physics.nq(atSpeed, flow / (isDoubleSuction() ? 2 : 1), head / stages());
    }

    /** Collects the parts of a {@link MachineData}. */
    public static final class Builder {
        private final Optional<Part> original;
        private final Optional<Performance> selected;
        private final Map<Part, Object> known;
        private final List<Duty> duties = new ArrayList<>();
        private final Company company;
        private Part part;

        private Builder(
                Part part,
                Optional<Part> original,
                Map<Part, Object> known,
                Optional<Performance> selected,
                Company company) {
            this.company = company;
            this.part = part;
            this.original = original;
            this.known = known;
            this.selected = selected;
        }

        /** Applies any change to the machine's element, such as {@code pump -> pump.withData(…)}. */
        public Builder change(UnaryOperator<Part> change) {
            Part changed = change.apply(part);
            if (!changed.number("speed").equals(part.number("speed"))) {
                known.keySet()
                        .removeIf(set -> "curves".equals(set.kind())
                                && set.number("speed").isEmpty());
            }
            part = changed;
            return this;
        }

        /** Sets the machine's name. */
        public Builder name(String value) {
            return set("name", value);
        }

        /** Makes the machine a fan if true, or a pump if false. */
        public Builder fan(boolean value) {
            part = Part.of(value ? "fan" : "pump", part.attributes(), part.children());
            return this;
        }

        /** Sets the number of stages. */
        public Builder stages(int value) {
            return part.number("stages").orElse(1.0) == value ? this : set("stages", value);
        }

        /** Gives the impeller two eyes if true, or one eye if false. */
        public Builder doubleSuction(boolean value) {
            return set("suction", value ? "double" : "single");
        }

        /** Gives the machine a vaned diffuser if true, or a volute if false. */
        public Builder diffuser(boolean value) {
            return set("casing", value ? "diffuser" : "volute");
        }

        /** Sets the rated speed, 1/s. The machine's curves keep the speed that they hold for. */
        public Builder speed(double value) {
            if (!part.number("speed").equals(Optional.of(value))) {
                part = CurveParts.withOwnSpeeds(part);
            }
            return set("speed", value);
        }

        /** Adds a set of curves. */
        public Builder curves(Performance value) {
            return add(CurveParts.of(value), value);
        }

        /** Adds the curves of a state of the pump, such as "with holes". They are used only where they are selected. */
        public Builder state(String name, Performance value) {
            return add(CurveParts.of(value).with("state", name), value);
        }

        /** Adds the curves for an angle of the inlet vanes, in rad. */
        public Builder vaneCurves(double angle, Performance value) {
            return add(CurveParts.of(value).with("vaneAngle", angle), value);
        }

        /** Adds the curves for a share of admitted air, given as a fraction. */
        public Builder airCurves(double share, Performance value) {
            return add(CurveParts.of(value).with("airShare", share), value);
        }

        /** Sets the fluid that the machine moves. */
        public Builder fluid(FluidState value) {
            part = part.withChildren("fluid", List.of(FluidSpec.of(value).part()));
            return this;
        }

        /** Adds a duty point. */
        public Builder duty(Duty value) {
            duties.add(value);
            return this;
        }

        /** Makes a duty point the machine's {@link MachineData#duty}. The point is added before the other duty points, or is moved there. */
        public Builder mainDuty(Duty value) {
            part = MachineViews.withFirst(build(), value);
            duties.clear();
            return this;
        }

        /** Sets the gauge pressure at the inlet, Pa. */
        public Builder suctionPressure(double value) {
            return set(SUCTION_PRESSURE, value);
        }

        /** Says that the impeller is cut to a diameter, m. */
        public Builder trimmedTo(double diameter) {
            return set("trimmedTo", Tidy.dimension(Measure.LENGTH, diameter));
        }

        /** Sets a dimension, in SI (m for a length, rad for an angle). A dimension that changes is no longer {@link #assumed}. */
        public Builder dimension(Dimension dimension, double value) {
            if (!dimension.in(part).equals(Optional.of(value))) {
                part = dimension.set(part, 0, value);
                mark(dimension, false);
            }
            return this;
        }

        /** Removes a dimension. A part that is left empty is removed too, except for the impeller. */
        public Builder without(Dimension dimension) {
            part = dimension.clear(part, 0);
            return mark(dimension, false);
        }

        /** Marks a dimension as only assumed, until somebody gives it. */
        public Builder assumed(Dimension dimension) {
            return mark(dimension, true);
        }

        /** The finished snapshot. */
        public MachineData build() {
            MachineViews whole = MachineViews.withDuties(part, known, duties);
            return new MachineData(whole.machine(), original, whole, selected, company);
        }

        private Builder mark(Dimension dimension, boolean isAssumed) {
            part = Assumed.mark(part, dimension, isAssumed);
            return this;
        }

        private Builder add(Part set, Performance curves) {
            known.put(set, curves);
            part = part.plus(set);
            return this;
        }

        private Builder set(String attribute, Object value) {
            part = part.with(attribute, value);
            return this;
        }
    }
}
