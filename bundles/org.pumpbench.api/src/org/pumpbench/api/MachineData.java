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

/** An immutable snapshot of a pump or a fan. It holds all that the model does; {@link #part} has what no method gives. */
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

    /** Of a {@code pump} or a {@code fan}. */
    public static MachineData of(Part machine) {
        MachineViews views = new MachineViews(machine, Map.of());
        return new MachineData(machine, Optional.of(machine), views, Optional.empty(), Company.NONE);
    }

    /** Starts a single-stage, single-suction volute pump. */
    public static Builder builder(String name) {
        Part pump = Part.of("pump").with("name", name);
        return new Builder(pump, Optional.empty(), new IdentityHashMap<>(), Optional.empty(), Company.NONE);
    }

    /** Starts a machine that equals this one. */
    public Builder copy() {
        return new Builder(part, original, views.known(), selected, company);
    }

    /** All of it, as the model has it or would have it. */
    public Part part() {
        return part;
    }

    /** The {@code curves} element of one of its sets, with its id, note and plug-ins' data. */
    public Optional<Part> part(Performance set) {
        return views.part(set);
    }

    /** The snapshot that this one is, or is a changed {@link #copy} of; empty if it was built from nothing. */
    public Optional<Part> original() {
        return original;
    }

    /** The name that the user gave it. */
    public String name() {
        return part.text("name").orElse("");
    }

    /** The range that the user has given it, if any. */
    public Optional<String> series() {
        return part.text("series").map(String::strip).filter(name -> !name.isEmpty());
    }

    /** The other machines of its {@link #series}. */
    public List<MachineData> sisters() {
        return company.sisters();
    }

    /** The same with these sisters. */
    public MachineData withSisters(List<MachineData> others) {
        return new MachineData(part, original, views, selected, new Company(List.copyOf(others), company.system()));
    }

    /** The system that it serves: the first of its model that holds its kind of fluid, or none. */
    public Optional<SystemData> system() {
        return company.system();
    }

    /** The same in this system. */
    public MachineData withSystem(SystemData system) {
        return new MachineData(part, original, views, selected, new Company(company.sisters(), Optional.of(system)));
    }

    /** Whether it is a fan, whose curves give pressure. */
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

    /** Whether it has a vaned diffuser rather than a volute. */
    public boolean hasDiffuser() {
        return part.text("casing").equals(Optional.of("diffuser"));
    }

    /** The rated speed, 1/s. */
    public OptionalDouble speed() {
        return part.number("speed").map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** The sets of curves, each of which has a head curve. Those of a named state are not among them. */
    public List<Performance> curves() {
        return views.curves();
    }

    /**
     * The saved set that the user has selected, or else {@link #fullCurves}.
     *
     * @deprecated It knows nothing of the trim, the holes, the wear, the speed or the liquid. Use {@code PumpState}.
     */
    @Deprecated
    public Optional<Performance> mainCurves() {
        return selected.or(this::fullCurves);
    }

    /**
     * The saved set that stands for the machine: at its rated speed if there is one, and of the largest diameter. Catalogue and
     * measured curves come before estimated ones, and those before predicted ones.
     */
    public Optional<Performance> fullCurves() {
        return views.full(speed());
    }

    /** The set that the user has selected in the workbench, if any. It may be that of a named state. */
    public Optional<Performance> selectedCurves() {
        return selected;
    }

    /** The same with the set of this id selected. There is no selection if it has no such set, or one for vanes or air. */
    public MachineData selecting(String id) {
        return new MachineData(part, original, views, views.selectable(id), company);
    }

    /** Whether a computed set was made from something of this machine that has changed since. */
    public boolean isOutOfDate(Performance set) {
        return views.isOutOfDate(set);
    }

    /** The curves with inlet vanes closed, by their angle in rad. They are not among {@link #curves}. */
    public NavigableMap<Double, Performance> vaneCurves() {
        return views.by("vaneAngle");
    }

    /** The curves with air admitted at the inlet, by its share. They are not among {@link #curves}. */
    public NavigableMap<Double, Performance> airCurves() {
        return views.by("airShare");
    }

    /** The fluid that it moves, if the model names one. Its curves hold for {@link Performance#fluid}, which may differ. */
    public Optional<FluidState> fluid() {
        return FluidSpec.within(part, isFan()).map(FluidSpec::state);
    }

    /** The duty points. */
    public List<Duty> duties() {
        return views.duties();
    }

    /** The duty that all views of the machine use: its first duty point that has a flow and a head. */
    public Optional<Duty> duty() {
        return duties().stream()
                .filter(duty -> duty.flow() > 0 && duty.head() > 0)
                .findFirst();
    }

    /** The gauge pressure at the inlet, Pa, if the pump itself names one. */
    public Optional<Double> suctionPressure() {
        return part.number(SUCTION_PRESSURE);
    }

    /** Its shape, part by part. */
    public Geometry geometry() {
        return Geometry.of(part);
    }

    /** A dimension, if it is known. */
    public Optional<Double> dimension(Dimension dimension) {
        return dimension.in(part);
    }

    /** Whether a dimension was written into the model by an analysis that had only assumed it. */
    public boolean isAssumed(Dimension dimension) {
        return Assumed.is(part, dimension);
    }

    /** Head for a pump, pressure for a fan. */
    public Quantity lift() {
        return isFan() ? Quantity.PRESSURE : Quantity.HEAD;
    }

    /** The specific speed nq, per eye and stage, if these curves have a speed and a best efficiency point. */
    public Optional<Double> nq(Performance performance) {
        OptionalDouble at = performance.speed();
        double own = part(performance).flatMap(set -> set.number("stages")).orElse((double) stages());
        return performance
                .bestEfficiency()
                .filter(best -> at.isPresent())
                .map(best -> nq(at.getAsDouble(), best.flow(), best.head() * stages() / own));
    }

    /** The specific speed nq, per eye and stage, of a point of the whole machine. */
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

        /** Makes any change, such as {@code pump -> pump.withData(…)}. */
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

        /** Gives it another name. */
        public Builder name(String value) {
            return set("name", value);
        }

        /** Makes it a fan. */
        public Builder fan(boolean value) {
            part = Part.of(value ? "fan" : "pump", part.attributes(), part.children());
            return this;
        }

        /** Sets the number of stages. */
        public Builder stages(int value) {
            return part.number("stages").orElse(1.0) == value ? this : set("stages", value);
        }

        /** Gives the impeller two eyes. */
        public Builder doubleSuction(boolean value) {
            return set("suction", value ? "double" : "single");
        }

        /** Gives it a diffuser. */
        public Builder diffuser(boolean value) {
            return set("casing", value ? "diffuser" : "volute");
        }

        /** Sets the rated speed, 1/s. Its curves keep the speed that they hold for. */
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

        /** Adds the curves for an angle of the inlet vanes. */
        public Builder vaneCurves(double angle, Performance value) {
            return add(CurveParts.of(value).with("vaneAngle", angle), value);
        }

        /** Adds the curves for a share of admitted air. */
        public Builder airCurves(double share, Performance value) {
            return add(CurveParts.of(value).with("airShare", share), value);
        }

        /** Names the fluid that it moves. */
        public Builder fluid(FluidState value) {
            part = part.withChildren("fluid", List.of(FluidSpec.of(value).part()));
            return this;
        }

        /** Adds a duty point. */
        public Builder duty(Duty value) {
            duties.add(value);
            return this;
        }

        /** Makes a point the {@link MachineData#duty}. It goes before the other points, or is moved there. */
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

        /** Sets a dimension. One that changes is no longer {@link #assumed}. */
        public Builder dimension(Dimension dimension, double value) {
            if (!dimension.in(part).equals(Optional.of(value))) {
                part = dimension.set(part, 0, value);
                mark(dimension, false);
            }
            return this;
        }

        /** Takes a dimension away, with the part that holds nothing else. */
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
