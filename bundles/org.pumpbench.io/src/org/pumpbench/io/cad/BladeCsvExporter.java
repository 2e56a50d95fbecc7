package org.pumpbench.io.cad;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.Blade;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.PlainShape;
import org.pumpbench.geometry.impeller.Streamline;
import org.pumpbench.geometry.impeller.TwistedBlade;
import org.pumpbench.units.Numbers;

/** The camber line and both sides of one blade, in mm. Those of a plain blade are given before the tail is turned to D2. */
public final class BladeCsvExporter implements Exporter {
    @Override
    public byte[] export(Request request) throws AnalysisException {
        ImpellerShape shape = ImpellerShape.of(request);
        return (shape instanceof CurvedShape curved ? twisted(curved) : plain((PlainShape) shape))
                .getBytes(StandardCharsets.US_ASCII);
    }

    /** For lofting: line after line from the hub, with sides that end on D2. */
    private static String twisted(CurvedShape shape) {
        StringBuilder csv = new StringBuilder(
                "streamline,share,radius_mm,wrap_deg,beta_deg,x_mm,y_mm,z_mm,pressure_x_mm,pressure_y_mm,pressure_z_mm,suction_x_mm,suction_y_mm,suction_z_mm\n");
        TwistedBlade blade = shape.blade();
        for (Streamline line : blade.lines()) {
            CurvedShape.shares().forEach(share -> {
                // The first row closes both sides over the nose.
                double across = share == 0 ? 0 : 1;
                DoubleStream along = DoubleStream.of(
                        share,
                        1000 * line.place(share).r(),
                        Math.toDegrees(line.wrap(share)),
                        Math.toDegrees(line.angle(share)));
                DoubleStream places = Stream.of(
                                line.place(share).at(line.wrap(share)),
                                blade.at(line, share, across),
                                blade.at(line, share, -across))
                        .flatMapToDouble(
                                place -> DoubleStream.of(1000 * place.x(), 1000 * place.y(), 1000 * place.z()));
                csv.append(blade.lines().indexOf(line) + 1).append(',').append(row(along, places));
            });
        }
        return csv.toString();
    }

    private static String row(DoubleStream along, DoubleStream places) {
        return DoubleStream.concat(along, places)
                .mapToObj(value -> Numbers.fixed(value, 4))
                .collect(Collectors.joining(",", "", "\n"));
    }

    private static String plain(PlainShape shape) {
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
            csv.append(row(along, places));
        }
        return csv.toString();
    }
}
