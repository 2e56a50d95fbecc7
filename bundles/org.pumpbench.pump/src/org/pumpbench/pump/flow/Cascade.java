package org.pumpbench.pump.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.pumpbench.geometry.solid.Place;

/**
 * The flow round a row of thick blades on one stream surface, by vortex panels on their faces. The absolute flow has no
 * vorticity, each face is a streamline of the relative flow, and both faces end at one pressure.
 *
 * <p>The stream function of a row of vortices in a sheet of changing width b is exact in its mean round the circumference. The
 * rest is that of a constant width, times √(b b′) of the two places. The torque of the pressures checks this.
 *
 * <p>The panels run from the nose along the suction face, and back along the pressure face.
 */
final class Cascade {
    private final BladeProfile profile;
    private final int blades;
    private final int count;
    private final double[] along;
    private final double[] cornerMu;
    private final double[] cornerTheta;
    private final double[] mu;
    private final double[] theta;
    private final double[] size;

    /** What the liquid inside the blade would lag behind it at ω = 1, along the panel. */
    private final double[] lag;

    Cascade(BladeProfile profile, int blades, int panelsOfAFace) {
        this.profile = profile;
        this.blades = blades;
        count = 2 * panelsOfAFace;
        double[] shares = profile.divisions(panelsOfAFace);
        cornerMu = new double[count + 1];
        cornerTheta = new double[count + 1];
        for (int index = 0; index <= panelsOfAFace; index++) {
            double middle = profile.mu(shares[index]);
            double half = profile.thickness(shares[index]) / 2 / profile.sheet().radius(middle);
            double angle = profile.angle(shares[index]);
            cornerMu[index] = middle - half * Math.cos(angle);
            cornerMu[count - index] = middle + half * Math.cos(angle);
            cornerTheta[index] = profile.theta(shares[index]) - half * Math.sin(angle);
            cornerTheta[count - index] = cornerTheta[index] + 2 * half * Math.sin(angle);
        }
        along = each(panel -> (shares[onFace(panel)] + shares[onFace(panel) + 1]) / 2);
        mu = each(panel -> (cornerMu[panel] + cornerMu[panel + 1]) / 2);
        theta = each(panel -> (cornerTheta[panel] + cornerTheta[panel + 1]) / 2);
        size = each(panel ->
                Math.sqrt(squared(cornerMu[panel + 1] - cornerMu[panel], cornerTheta[panel + 1] - cornerTheta[panel])));
        lag = each(panel -> {
            double thickness = profile.thickness(along[panel]);
            double bent = (panel < panelsOfAFace ? 1 : -1) * profile.curvature(along[panel]) * thickness / 6;
            return -profile.sheet().radius(mu[panel]) * profile.sheet().radiality(mu[panel]) * thickness * (1 + bent);
        });
    }

    /** One solution for a flow of 1 m³/s and one for ω = 1 serve every flow and speed. */
    BladeFlow solve(double flowShare) {
        StreamSheet sheet = profile.sheet();
        double[][] matrix = influences();
        double[][] loads = new double[count + 1][2];
        for (int panel = 0; panel < count; panel++) {
            matrix[panel][count] = -1;
            loads[panel][0] = -theta[panel] / (2 * Math.PI);
            loads[panel][1] = -sheet.momentSum(mu[panel]);
        }
        int last = count / 2 - 1;
        matrix[count][last] = 1 / sheet.radius(mu[last]);
        matrix[count][last + 1] = 1 / sheet.radius(mu[last + 1]);
        loads[count][1] = -lag[last] * matrix[count][last] - lag[last + 1] * matrix[count][last + 1];
        RealMatrix strengths = new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
                .getSolver()
                .solve(new Array2DRowRealMatrix(loads, false));
        List<BladeFlow.Panel> panels = new ArrayList<>();
        double byFlow = 0;
        double bySpeed = 0;
        for (int panel = 0; panel < count; panel++) {
            double radius = sheet.radius(mu[panel]);
            double forwards = (panel <= last ? 1 : -1) / radius;
            byFlow += strengths.getEntry(panel, 0) * size[panel];
            bySpeed += strengths.getEntry(panel, 1) * size[panel];
            panels.add(new BladeFlow.Panel(
                    along[panel],
                    new Place(radius, sheet.height(mu[panel])),
                    -theta[panel],
                    new Linear(
                            forwards * strengths.getEntry(panel, 0),
                            forwards * (strengths.getEntry(panel, 1) + lag[panel])),
                    sheet.momentSum(cornerMu[panel + 1]) - sheet.momentSum(cornerMu[panel])));
        }
        List<BladeFlow.Panel> pressure = new ArrayList<>(panels.subList(last + 1, count));
        Collections.reverse(pressure);
        return new BladeFlow(
                profile,
                blades,
                flowShare,
                panels.subList(0, last + 1),
                pressure,
                new Linear(blades * byFlow / (2 * Math.PI), blades * bySpeed / (2 * Math.PI)));
    }

    /** The stream function in the middle of each panel from a unit strength on each, with no swirl far ahead. */
    private double[][] influences() {
        StreamSheet sheet = profile.sheet();
        double[] root = each(panel -> Math.sqrt(sheet.width(mu[panel])));
        double[] sum = each(panel -> sheet.widthSum(mu[panel]));
        double[][] matrix = neighbours();
        double[] logs = new double[count + 1];
        for (int at = 0; at < count; at++) {
            for (int corner = 0; corner <= count; corner++) {
                logs[corner] = Math.log(squared(cornerMu[corner] - mu[at], cornerTheta[corner] - theta[at]));
            }
            for (int panel = 0; panel < count; panel++) {
                double width = root[at] * root[panel];
                double mean = width * Math.abs(mu[at] - mu[panel]) - Math.abs(sum[at] - sum[panel]) - sum[at];
                matrix[at][panel] =
                        (size[panel] * (blades * mean - width * matrix[at][panel]) - width * own(at, panel, logs))
                                / (4 * Math.PI);
            }
        }
        return matrix;
    }

    /** ∫ ln r² over a panel of the same blade, exactly, since the two faces lie close together. */
    private double own(int at, int panel, double[] logs) {
        double byMu = (cornerMu[panel + 1] - cornerMu[panel]) / size[panel];
        double byTheta = (cornerTheta[panel + 1] - cornerTheta[panel]) / size[panel];
        double from = (cornerMu[panel] - mu[at]) * byMu + (cornerTheta[panel] - theta[at]) * byTheta;
        double aside = (cornerTheta[panel] - theta[at]) * byMu - (cornerMu[panel] - mu[at]) * byTheta;
        double to = from + size[panel];
        return to * logs[panel + 1]
                - from * logs[panel]
                - 2 * size[panel]
                + 2 * aside * angle(aside * size[panel], aside * aside + from * to);
    }

    /** atan2. Most panels are seen under a small angle, for which its series is exact to twelve digits and far quicker. */
    private static double angle(double y, double x) {
        if (Math.abs(y) >= 0.08 * x) {
            return FastMath.atan2(y, x);
        }
        double tangent = y / x;
        double square = tangent * tangent;
        return tangent * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square / 9))));
    }

    /** What the other blades add to ln r²: ln[4 (sinh² zΔμ/2 + sin² zΔθ/2)/r²]. It is smooth. */
    private double[][] neighbours() {
        double[] grown = each(panel -> Math.exp(blades * (mu[panel] - mu[0]) / 2));
        double[] sine = each(panel -> Math.sin(blades * theta[panel] / 2));
        double[] cosine = each(panel -> Math.cos(blades * theta[panel] / 2));
        double[][] matrix = new double[count + 1][count + 1];
        for (int one = 0; one < count; one++) {
            matrix[one][one] = 2 * Math.log(blades);
            for (int other = 0; other < one; other++) {
                matrix[one][other] = Math.log(squared(
                                grown[one] / grown[other] - grown[other] / grown[one],
                                2 * (sine[one] * cosine[other] - cosine[one] * sine[other]))
                        / squared(mu[one] - mu[other], theta[one] - theta[other]));
                matrix[other][one] = matrix[one][other];
            }
        }
        return matrix;
    }

    private int onFace(int panel) {
        return Math.min(panel, count - 1 - panel);
    }

    private double[] each(IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    private static double squared(double one, double other) {
        return one * one + other * other;
    }
}
