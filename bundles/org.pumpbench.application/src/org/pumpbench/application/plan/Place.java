package org.pumpbench.application.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Input;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.units.Numbers;

/** Where a size stands: the best point of its full impeller, and its speed. All is SI. */
record Place(double flow, double head, double speed) {
    /** With three digits of flow and head, in the units in which places are saved. */
    static Place at(Drawing.Spot spot, double speed) {
        return new Place(
                Numbers.parse(Numbers.rounded(3600 * Math.pow(10, spot.x()), 3)) / 3600,
                Numbers.parse(Numbers.rounded(Math.pow(10, spot.y()), 3)),
                speed);
    }

    /** Reads what {@link #write} gives. */
    static List<Place> read(Input<String> input, String text) throws AnalysisException {
        List<Place> places = new ArrayList<>();
        for (String item : text.split(";")) {
            try {
                double[] numbers = Stream.of(item.split("/"))
                        .mapToDouble(each -> Numbers.parse(each.strip()))
                        .toArray();
                if (numbers.length != 3 || DoubleStream.of(numbers).anyMatch(number -> !(number > 0))) {
                    throw new IllegalArgumentException(item);
                }
                places.add(new Place(numbers[0] / 3600, numbers[1], numbers[2] / 60));
            } catch (IllegalArgumentException unreadable) {
                throw AnalysisException.badInput(
                        input,
                        "\"" + item.strip()
                                + "\" is not a flow in m³/h, a head in m and a speed in rpm, such as 60/35/2900.");
            }
        }
        return places;
    }

    static String write(List<Place> places) {
        return places.stream()
                .map(place -> Numbers.rounded(3600 * place.flow, 4) + "/" + Numbers.rounded(place.head, 4) + "/"
                        + Numbers.rounded(60 * place.speed, 6))
                .collect(Collectors.joining("; "));
    }

    Drawing.Spot spot() {
        return new Drawing.Spot(Math.log10(flow), Math.log10(head));
    }

    Rating rating() {
        return new Rating(flow, head, speed);
    }
}
