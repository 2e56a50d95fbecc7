package org.pumpbench.io.profile;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads dates and times of day in their usual spellings, fast enough for logs of millions of rows. */
final class Stamps {
    private static final int DAY = 86_400;
    private static final Pattern STAMP = Pattern.compile(
            "\\d{1,4}[-./ ](\\d{1,2}|\\p{L}{3,9}\\.?)[-./ ]\\d{1,4}\\b.*|\\d{4}-\\d\\d-\\d\\dT.*|\\p{L}{3,9}\\.? \\d{1,2},? \\d{4}.*|\\d{1,2}:\\d\\d.*");
    private static final List<String> MONTHS = List.of(
            "jan ene sty",
            "feb fev lut",
            "mar mär mrz",
            "apr abr kwi",
            "may mai maj",
            "jun cze",
            "jul lip",
            "aug ago sie",
            "sep set wrz",
            "oct okt out paź",
            "nov lis",
            "dec dez dic gru");

    private final boolean dayFirst;
    private final int[] fields = new int[3];
    private final int[] clock = new int[3];
    private boolean orderMatters;
    private boolean dated;
    private long lastTime = -1;
    private long daysPassed;
    private int at;

    /** @param dayFirst how to read 01/02/2024; a date with dots always has its day first */
    Stamps(boolean dayFirst) {
        this.dayFirst = dayFirst;
    }

    static boolean looksLikeOne(String cell) {
        return STAMP.matcher(cell).matches() && !cell.matches("\\d{1,3}([. ]\\d{3})+([.,]\\d*)?");
    }

    /** Whether a date was met that reads both ways. */
    boolean orderMatters() {
        return orderMatters;
    }

    /** Whether the stamps have dates. */
    boolean isDated() {
        return dated;
    }

    /**
     * Seconds since 1970. Times without a date run on into the next day when they start again.
     *
     * @throws DateTimeException if it is none
     */
    long seconds(String text) {
        int count = 0;
        int times = 0;
        int month = 0;
        int offset = 0;
        boolean dots = false;
        boolean timeFirst = false;
        Arrays.fill(clock, 0);
        at = 0;
        while (at < text.length()) {
            char letter = text.charAt(at);
            if (letter >= '0' && letter <= '9') {
                char before = at == 0 ? ' ' : text.charAt(at - 1);
                int number = number(text);
                char after = at < text.length() ? text.charAt(at) : ' ';
                boolean ofLateDate = timeFirst
                        && count < 3
                        && after != ':'
                        && before != ':'
                        && (count > 0 || month > 0 || before == ' ');
                if (ofLateDate) {
                    fields[count++] = number;
                    dots |= after == '.';
                } else if (times > 1 && (before == '+' || before == '-')) {
                    offset = (before == '+' ? 60 : -60) * zone(text, number);
                } else if (times < 3 && (after == ':' || before == ':' && times > 0)) {
                    timeFirst = count == 0 && month == 0;
                    clock[times++] = number;
                } else if (times == 0 && count < 3) {
                    fields[count++] = number;
                    dots |= after == '.';
                } else if (before != '.' && before != ',') {
                    throw new DateTimeException(text);
                }
            } else if (Character.isLetter(letter) && !(letter == 'T' && count == 3)) {
                month = Math.max(month, word(text));
            } else {
                at++;
            }
        }
        if (clock[0] > 24
                || clock[1] > 59
                || clock[2] > 60
                || count + Integer.signum(month) != 3 && (count > 0 || times == 0)) {
            throw new DateTimeException(text);
        }
        long time = 3600L * clock[0] + 60 * clock[1] + clock[2] - offset;
        if (count > 0) {
            dated = true;
            return DAY * date(month, dots).toEpochDay() + time;
        }
        daysPassed += time < lastTime - DAY / 2 ? 1 : 0;
        lastTime = time;
        return DAY * daysPassed + time;
    }

    private LocalDate date(int month, boolean dots) {
        if (month > 0) {
            return fields[0] > 31
                    ? LocalDate.of(fields[0], month, fields[1])
                    : LocalDate.of(year(fields[1]), month, fields[0]);
        }
        if (fields[0] > 31) {
            return LocalDate.of(fields[0], fields[1], fields[2]);
        }
        orderMatters |= !dots;
        return dots || dayFirst
                ? LocalDate.of(year(fields[2]), fields[1], fields[0])
                : LocalDate.of(year(fields[2]), fields[0], fields[1]);
    }

    private static int year(int written) {
        return written < 100 ? 2000 + written : written;
    }

    private int number(String text) {
        int number = 0;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            number = Math.min(100_000_000, 10 * number + text.charAt(at++) - '0');
        }
        return number;
    }

    /** The minutes of +01, +0100 or +01:00. */
    private int zone(String text, int first) {
        if (at < text.length() && text.charAt(at) == ':') {
            at++;
            return 60 * first + number(text);
        }
        return first < 24 ? 60 * first : 60 * (first / 100) + first % 100;
    }

    /** Applies am and pm, and returns the number of a month's name, or 0. */
    private int word(String text) {
        int from = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        String word = text.substring(from, at).toLowerCase(Locale.ROOT);
        if ("am".equals(word) || "pm".equals(word)) {
            clock[0] = clock[0] % 12 + ("pm".equals(word) ? 12 : 0);
        }
        return word.length() < 3
                ? 0
                : IntStream.rangeClosed(1, 12)
                        .filter(month -> MONTHS.get(month - 1).contains(word.substring(0, 3)))
                        .findFirst()
                        .orElse(0);
    }
}
