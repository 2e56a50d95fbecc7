package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.Profile;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Numbers;

class ProfileReadingTest {
    @TempDir
    Path folder;

    private Profile read(String text, String... options) throws Exception {
        return ProfileReading.of(
                        Files.writeString(folder.resolve("log.csv"), text.replace('~', '\n')),
                        "log",
                        Samples.options(options))
                .profile();
    }

    /** "flow hours, …". */
    private static String summary(Profile profile) {
        return profile.loads().stream()
                .map(load -> Numbers.rounded(3600 * load.flow(), 6) + " " + Numbers.rounded(load.duration() / 3600, 6))
                .collect(Collectors.joining(", "));
    }

    /** 70 m³/h for an hour and for half an hour, with 40.5 between; the last step is the usual one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Flow (m3/h),Hours~70,1.5~40.5,1",
                "Godziny [h];Przepływ [m³/h]~1;70~1;40,5~0,5;70",
                "Timestamp,Volume Flow (m^3/h)~~2024-04-30 23:00:00,70~~2024-05-01 00:00:00,40.5~2024-05-01 00:30:00,40.5~2024-05-01 01:00:00,70",
                "Datum;Uhrzeit;Durchfluss~;;m³/h~30.04.2024;23:00;70~01.05.2024;00:00;40,5~01.05.2024;00:30;40,5~01.05.2024;01:00;70",
                "Q (m3/h),Date~70,4/30/2024 11:00 PM~40.5,5/1/2024 12:00 AM~40.5,5/1/2024 12:30 AM~70,5/1/2024 1:00 AM",
                "t,Q (m3/h)~2024-05-01T03:00+02:00,70~2024-05-01T00:30:00.000Z,40.5~2024-05-01T00:00Z,40.5~2024-04-30T19:00-04:00,70",
                "Fecha,Caudal (m3/h)~30 abr 2024 23:00,70~1 may 2024 00:00,40.5~1 may 2024 00:30,40.5~1 may 2024 01:00,70~Total,221",
                "Timestamp,Flow (m3/h)~45412.958333,70~45413,40.5~45413.020833,40.5~45413.041667,70",
                "Timestamp,Flow (m3/h)~1714518000,70~1714521600,40.5~1714523400,40.5~1714525200,70",
                "Time,Flow (m3/h)~23:00,70~00:00,40.5~00:30,40.5~01:00,70",
                "Elapsed (min),Flow (m3/h)~0,70~60,40.5~90,40.5~120,70"
            })
    void eachSpellingGivesTheSameHours(String text) throws Exception {
        assertEquals("40.5 1, 70 1.5", summary(read(text)));
    }

    @Test
    void gapsAreNotCountedAndAreKnown() throws Exception {
        String log =
                "Time,Q (m3/h)~2024-01-01 00:00,10~2024-01-01 01:00,20~2024-01-01 12:00,~2024-01-01 13:00,30~2024-01-01 14:00,30";
        assertEquals("10 1, 20 1, 30 2", summary(read(log)));
        assertEquals(15 * 3600, read(log).log().orElseThrow().span());
        assertTrue(read(log).log().orElseThrow().slices().get(500).isEmpty());
        assertEquals("10 1, 20 11, 30 2", summary(read(log, "gap", "12")));
    }

    @Test
    void datesThatReadBothWaysAreAsked() throws Exception {
        String log = "Date,Q (m3/h)~01/03/2024,10~02/03/2024,20~03/03/2024,30";
        assertTrue(assertThrows(FileProblem.class, () -> read(log)).getMessage().contains("--date-order"));
        assertEquals("10 24, 20 24, 30 24", summary(read(log, "date-order", "dmy")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Time,Q (m3/h)~2024-01-01 00:00,10~2024-02-30 00:00,10 | line 3: "2024-02-30 00:00" is no date
        Hours,Q (m3/h)~1000,10~2000,-5 | line 3: Flow must not be negative
        Q (m3/h),Hours~10,5~20,many                          | line 3: under "Hours"
        Q (m3/h),Time (h)~10,1000~20,2000                    | could be how long
        Q (m3/h),Colour~10,red                               | no column of hours
        """)
    void badFilesAreRefusedWithLineAndCause(String text, String cause) {
        String message = assertThrows(FileProblem.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aLogKeepsItsTimeAndItsVolume() throws Exception {
        Random random = new Random(10);
        StringBuilder log = new StringBuilder("Time,Q (m3/h)");
        double volume = 0;
        for (int minute = 0; minute < 20_000; minute++) {
            double flow = random.nextInt(40_000) / 100.0;
            volume += flow / 60;
            log.append('~')
                    .append(LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(minute))
                    .append(',')
                    .append(flow);
        }
        Profile profile = read(log.toString()).inClasses(100);
        assertEquals(20_000 * 60, profile.duration(), 1e-6);
        assertEquals(
                volume,
                profile.loads().stream()
                        .mapToDouble(load -> load.flow() * load.duration())
                        .sum(),
                1e-7 * volume);
    }
}
