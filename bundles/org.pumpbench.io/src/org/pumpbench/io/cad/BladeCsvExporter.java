package org.pumpbench.io.cad;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.impeller.Blade;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.units.Numbers;

/** The camber line and both sides of one blade, in mm. The sides are given before the tail is turned to D2. */
public final class BladeCsvExporter implements Exporter {
    @Override
    public byte[] export(Request request) throws AnalysisException {
        ImpellerShape shape = ImpellerShape.of(request);
        StringBuilder csv = new StringBuilder(
                "reduced_radius,radius_mm,wrap_deg,beta_deg,thickness_mm,width_mm,x_mm,y_mm,pressure_x_mm,pressure_y_mm,suction_x_mm,suction_y_mm\n");
        for (Blade.Station station : shape.blade().stations()) {
            DoubleStream along = DoubleStream.of(
                    station.reducedRadius(),
                    1000 * station.radius(),
                    Math.toDegrees(station.wrap()),
                    Math.toDegrees(station.angle()),
                    1000 * station.thickness(),
                    1000 * shape.sizes().width(station.radius()));
            DoubleStream places = Stream.of(station.middle(), station.pressureSide(), station.suctionSide())
                    .flatMapToDouble(spot -> DoubleStream.of(1000 * spot.x(), 1000 * spot.y()));
            csv.append(DoubleStream.concat(along, places)
                    .mapToObj(value -> Numbers.fixed(value, 4))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return csv.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
