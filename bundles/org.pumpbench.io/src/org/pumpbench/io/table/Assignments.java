package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;

/** Lays over the headings of a table what the user has said with {@code --columns} and {@code --units}. */
record Assignments(String place, List<String> assigned, ImportOptions options) {
    List<Optional<Heading>> over(List<Optional<Heading>> found) throws FileProblem {
        List<Optional<Heading>> columns = new ArrayList<>(found);
        for (int index = 0; index < assigned.size(); index++) {
            String entry = assigned.get(index);
            if (index == columns.size()) {
                columns.add(Optional.empty());
            }
            if ("-".equals(entry)) {
                columns.set(index, Optional.of(new Heading(entry, Role.OTHER, Tag.NONE, false)));
            } else if (!entry.isEmpty()) {
                columns.set(index, Optional.of(named(entry, columns.get(index))));
            }
        }
        Instruments.findOutlet(columns);
        for (String entry : options.find(ImportOptions.UNITS)
                .map(list -> list.split("[,;]"))
                .orElse(new String[0])) {
            giveUnit(entry, columns);
        }
        return columns;
    }

    private Heading named(String entry, Optional<Heading> own) throws FileProblem {
        Heading said = Heading.parse(entry)
                .filter(heading -> !heading.guessed())
                .orElseThrow(() -> new FileProblem(
                        place,
                        0,
                        "--columns: \"" + entry + "\" is not understood; write, for instance, \"flow (m3/h)\""));
        return own.filter(old -> said.unit().isEmpty()
                        && (old.role() == said.role()
                                || said.role().isInstrument()
                                        && old.role()
                                                .measures()
                                                .equals(said.role().measures())))
                .map(old -> said.withUnit(old.unit()))
                .orElse(said)
                .with(said.tag().or(own.map(Heading::tag).orElse(Tag.NONE)));
    }

    /** The name of a measure, such as pressure, also holds for all the instruments that read it. */
    private void giveUnit(String entry, List<Optional<Heading>> columns) throws FileProblem {
        String[] sides = entry.split("=", 2);
        String unit = sides[sides.length - 1].strip();
        Optional<Measure> measure = Stream.of(Measure.values())
                .filter(each -> each.name().equalsIgnoreCase(sides[0].strip())
                        && UnitGrammar.unit(each, unit).isPresent())
                .findFirst();
        Optional<Heading> said = Heading.parse(entry.replaceFirst("=(.*)", " ($1)"))
                .filter(heading -> heading.knownUnit().isPresent());
        if (said.isEmpty() && measure.isEmpty()) {
            throw new FileProblem(
                    place, 0, "--units: \"" + entry.strip() + "\" is not understood; write, for instance, flow=gpm");
        }
        columns.replaceAll(column -> column.map(heading -> {
            Role role = heading.role();
            if (said.filter(known -> known.role() == role).isPresent()) {
                return heading.overruledBy(said.get().unit());
            }
            return (role.isInstrument() || role == Role.ELECTRICAL_POWER)
                            && measure.filter(role.measures()::contains).isPresent()
                    ? heading.overruledBy(unit)
                    : heading;
        }));
    }
}
