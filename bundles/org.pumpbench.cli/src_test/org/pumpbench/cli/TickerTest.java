package org.pumpbench.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TickerTest {
    @Test
    void aLogGetsLinesAndNothingOnceTheResultIsPrinted() {
        StringWriter err = new StringWriter();
        Ticker ticker = new Ticker(new PrintWriter(err), false);
        ticker.accept(0.25);
        ticker.tick();
        ticker.close();
        ticker.tick();
        assertTrue(err.toString().matches("pumpbench: working, \\d+ s, 25 % done\\R"), err.toString());
    }
}
