package org.pumpbench.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class ContributionTest {
    private static final Contribution<String> PLUG_IN = Contribution.of("com.example.slow", "Slow", () -> "answer");

    private static String message(Contribution<String> contribution, Contribution.Use<String, String> use) {
        return assertThrows(AnalysisException.class, () -> contribution.use(use))
                .getMessage();
    }

    @Test
    void oneThatHangsIsGivenUpAndAtLastLeftAlone() throws AnalysisException {
        Contribution<String> limited = PLUG_IN.with("timeout", "1");
        Semaphore never = new Semaphore(0);
        assertEquals("answer", limited.with("timeout", "600").use(answer -> answer));
        for (int call = 0; call < 3; call++) {
            assertTrue(message(limited, answer -> {
                        never.acquireUninterruptibly();
                        return answer;
                    })
                    .startsWith("Slow (com.example.slow) gave no answer within 1 s"));
        }
        assertTrue(message(limited, answer -> answer).contains("has hung 3 times"));
        never.release(3);
    }

    @Test
    void aFaultOnItsThreadNamesIt() {
        Contribution<String> limited =
                Contribution.of("com.example.bad", "Bad", () -> "").with("timeout", "600");
        assertTrue(message(limited, text -> text.substring(1))
                .startsWith("Bad (com.example.bad) failed: java.lang.StringIndex"));
        assertEquals("Mine.", message(limited, text -> {
            throw AnalysisException.noSolution("Mine.");
        }));
    }

    @Test
    void aCrashOfOurOwnIsCalledSoAndLogged() throws IOException {
        AnalysisException failure = assertThrows(
                AnalysisException.class,
                () -> Contribution.of("a", "A", () -> "").use(text -> text.charAt(3)));
        assertEquals(AnalysisException.Kind.FAULT, failure.kind());
        assertTrue(failure.getMessage().contains("a fault of the program, and not of your input. Its log is"));
        assertTrue(Files.readString(UserFolder.named("last-fault.log")).contains("ContributionTest"));
    }
}
