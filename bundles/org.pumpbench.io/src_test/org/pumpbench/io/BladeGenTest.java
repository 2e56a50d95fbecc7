package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.UnitSystem;

/** An impeller of 200 mm whose blades lie where the channel is radial, from r = 50 to r = 100 mm, so that their angles follow by hand. */
class BladeGenTest {
    @TempDir
    Path folder;

    private static String curve(String name, String settings, String... segments) {
        return "Begin " + name + "~" + settings
                + Stream.of(segments)
                        .map(points -> "~New Segment~CurveType=Linear~Begin Data~( " + points.replace(" ", " )~( ")
                                + " )~End Data~End Segment")
                        .collect(Collectors.joining())
                + "~End " + name + "~";
    }

    private static String file(String angles, String points) {
        return "! A test~Begin Defaults~Sets = 7~End Defaults~Begin Model~NumMainBlades = Sets~GeometryUnits=MM~Mode=Angle/Thickness~"
                + "DataFromLeToTe=T~BetaAxialDef~ThicknessIsDimension~End Model~Begin Meridional~"
                + curve("HubCurve", "", "-30,12 0,12", "0,12 22,18 30,40 30,120")
                + curve("ShroudCurve", "", "-30,40 0,40 12,42 16,50 16,120")
                + curve("LeadingEdgeCurve", "", "30,50 16,50")
                + curve("TrailingEdgeCurve", "", "30,100 16,100")
                + "New SpanLayer~SpanFraction=0.0~Name=H~End SpanLayer~New SpanLayer~Name=\"S\"~SpanFraction=1~End SpanLayer~End Meridional~"
                + "New Blade~PitchFraction=0~Begin AngleDefinition~"
                + curve("AngleCurve", "Layer=\"H\"~VertDim=Degree~" + angles, points)
                + curve("AngleCurve", "Layer=S~VertDim=Degree~" + angles, points)
                + "End AngleDefinition~Begin ThicknessDefinition~ThicknessType=Normal To Camber Line~"
                + curve("ThicknessCurve", "Layer=H", "0,3 100,5")
                + "End ThicknessDefinition~End Blade";
    }

    /** With θ straight over 100°, tan β = r · 1.745/50; over m′ = ln 2, it is 1.745/0.693 at both ends. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        DefinitionType=BetaCurve~HorizDim=PercentMeridional    | 0,-70 100,-62  | 20    | 28
        DefinitionType=Theta Curve~HorizDim=PercentMeridional  | 0,0 100,100    | 29.81 | 15.99
        DefinitionType=ThetaCurve~HorizDim=Meridional          | 0,0 50,100     | 29.81 | 15.99
        DefinitionType=ThetaCurve~HorizDim=Meridional Prime    | 0,0 0.6931,100 | 21.66 | 21.66
        """)
    void theAnglesCountFromTheTangent(String angles, String points, double inlet, double outlet) throws Exception {
        Reading reading = Samples.read(folder, "i.bgi", file(angles, points));
        MachineData pump = Snapshots.of(reading.model().getPumps().get(0));
        ToDoubleFunction<Dimension> of = dimension -> UnitSystem.METRIC
                .unit(dimension.measure())
                .fromSi(pump.dimension(dimension).orElseThrow());
        assertArrayEquals(
                new double[] {7, 200, 14, 80, 24, 5, inlet, inlet, outlet},
                Stream.of(
                                Dimension.BLADE_COUNT,
                                Dimension.OUTER_DIAMETER,
                                Dimension.OUTLET_WIDTH,
                                Dimension.EYE_DIAMETER,
                                Dimension.HUB_DIAMETER,
                                Dimension.BLADE_THICKNESS,
                                Dimension.INLET_ANGLE,
                                Dimension.HUB_INLET_ANGLE,
                                Dimension.OUTLET_ANGLE)
                        .mapToDouble(of)
                        .toArray(),
                0.01);
        RealFilesTest.assertSays("from 3 to 5 mm thick", reading.findings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        GeometryUnits=MM | GeometryUnits=IN   | GeometryUnits=in
        BetaAxialDef     | BetaTangentialDef  | no BetaAxialDef
        =BetaCurve       | =EndAngles         | DefinitionType=endangles
        ~End Blade       | ~                  | cut off
        ( 30,100 )       | ( 30,90 )          | only radial
        """)
    void aSettingThatIsNotKnownIsNotGuessed(String known, String other, String words) {
        String text = file("DefinitionType=BetaCurve~HorizDim=PercentMeridional", "0,70 100,62")
                .replace(known, other);
        String message = assertThrows(FileProblem.class, () -> Samples.read(folder, "i.bgi", text))
                .getMessage();
        assertTrue(message.contains("BladeGen") && message.contains(words), message);
    }
}
