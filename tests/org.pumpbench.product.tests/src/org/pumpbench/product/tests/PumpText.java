package org.pumpbench.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The text of a synthetic pump's file. Its plain curves are of 200 mm at 2900 rpm: H = 60 − 0.001 Q², and an efficiency
 * that is a parabola with 78 % at 100 m³/h.
 */
final class PumpText {
    static final String OIL = "<fluid kind='liquid' density='900 kg/m3' viscosity='200 cSt'/>";
    static final String DUTY = "<duty name='Duty' flow='100 m3/h' head='50 m'/>";
    static final String HOLES =
            "<backSeal diameter='122.2 mm' clearance='0.2 mm' length='12 mm'/><reliefHoles count='6' diameter='9.5 mm' pitchDiameter='49 mm'/>";

    private static final double[] FLOWS = {0, 20, 40, 60, 80, 90, 96, 100, 104, 110, 120, 135};

    private PumpText() {}

    static double head(double flow) {
        return 60 - 0.001 * flow * flow;
    }

    static String measured() {
        return curves("diameter='200 mm' origin='measured' reliefHoles='without'", 1, 1, 0.78);
    }

    /** The plain curves with their flows and their heads multiplied, and with another best efficiency. */
    static String curves(String attributes, double flows, double heads, double efficiency) {
        DoubleUnaryOperator power =
                flow -> 998.2 * 9.80665 * flows / 36 * heads * head(flow) / (efficiency * (2 - flow / 100)) / 1000;
        return "<curves " + attributes + ">" + curve("head", "m", flows, flow -> heads * head(flow))
                + curve("power", "kW", flows, power) + "</curves>";
    }

    /** A closed impeller of 200 mm, of which only the eye and the front ring are known. */
    static String impeller(String ofRing, String more) {
        return "<impeller outerDiameter='200 mm'><meridian eyeDiameter='100 mm' outletWidth='15 mm' shroudThickness='4 mm'/>"
                + "<frontSeal diameter='110 mm' clearance='0.2 mm' length='13 mm' " + ofRing + "/>" + more
                + "</impeller>";
    }

    /** A pump P with a rated speed of 2900 rpm. */
    static String pump(String attributes, String... parts) {
        return "<pump name='P' speed='2900 rpm' " + attributes + ">" + String.join("", parts) + "</pump>";
    }

    static void write(Path file, String... parts) throws IOException {
        Files.writeString(file, "<pumpbench formatVersion='3'>" + String.join("\n", parts) + "</pumpbench>");
    }

    private static String curve(String quantity, String unit, double flows, DoubleUnaryOperator value) {
        return DoubleStream.of(FLOWS)
                .mapToObj(flow -> "<point flow='" + flows * flow + " m3/h' value='" + value.applyAsDouble(flow) + " "
                        + unit + "'/>")
                .collect(Collectors.joining("", "<curve quantity='" + quantity + "' fit='spline'>", "</curve>"));
    }
}
