package org.pumpbench.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers as text, independent of the locale. */
public final class Numbers {
    /** Far beyond any physical value, and small enough that products of a few inputs stay finite. */
    private static final double LARGEST = 1e15;

    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED_WITH_POINT =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([,'’ \\u00a0\\u202f]\\d{3})+(\\.\\d*)?");
    private static final Pattern GROUPED_WITH_COMMA =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.'’ \\u00a0\\u202f]\\d{3})+(,\\d*)?");

    private Numbers() {}

    /**
     * Reads a lone number with a decimal point or a decimal comma. {@code 1,450} is refused, since it reads both ways.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static double parse(String text) {
        String number = text.strip();
        if (AMBIGUOUS.matcher(number).matches()) {
            throw new NumberFormatException("\"" + number + "\" is ambiguous; write " + number.replace(",", "") + " or "
                    + number.replace(',', '.'));
        }
        return parse(number, number.lastIndexOf(',') > number.lastIndexOf('.') ? ',' : '.');
    }

    /**
     * Reads a number whose decimal mark, {@code '.'} or {@code ','}, is known. Thousands may be grouped.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static double parse(String text, char decimalMark) {
        double quick = plainDigits(text, decimalMark);
        if (quick >= 0) {
            return quick;
        }
        String number = text.strip().replace('−', '-');
        if ((decimalMark == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA)
                .matcher(number)
                .matches()) {
            number = number.replaceAll("[^-\\d" + decimalMark + "]", "");
        }
        boolean otherMark = number.indexOf(decimalMark == '.' ? ',' : '.') >= 0;
        number = number.replace(',', '.');
        if (otherMark || !PLAIN.matcher(number).matches()) {
            throw notANumber(text);
        }
        double value = Double.parseDouble(number);
        if (Math.abs(value) > LARGEST) {
            throw new NumberFormatException("\"" + text.strip() + "\" is too large");
        }
        return value + 0.0; // turns -0 into 0
    }

    /** Writes a value with {@code digits} significant digits, without trailing zeros. Digits before the decimal point are all kept. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int kept = Math.max(digits, exact.precision() - exact.scale());
        BigDecimal shown = exact.round(new MathContext(kept)).stripTrailingZeros();
        return Math.abs(value) < 1e-7 ? shown.toString() : shown.toPlainString();
    }

    /** Writes a value with exactly {@code decimals} decimals, for columns that line up. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "–";
    }

    /** The number of decimals, from 0 to 9, that shows a value of this size with {@code digits} significant digits. */
    public static int decimals(double size, int digits) {
        return size == 0 ? 0 : Math.max(0, Math.min(9, digits - 1 - (int) Math.floor(Math.log10(Math.abs(size)))));
    }

    /** Up to 15 digits with one decimal mark, for which one division is exact to the last bit; otherwise −1. */
    private static double plainDigits(String text, char decimalMark) {
        long digits = 0;
        long scale = 0;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter == decimalMark && scale == 0 && text.length() > 1) {
                scale = 1;
            } else if (letter >= '0' && letter <= '9' && at < 15) {
                digits = 10 * digits + letter - '0';
                scale *= 10;
            } else {
                return -1;
            }
        }
        return text.isEmpty() ? -1 : (double) digits / Math.max(1, scale);
    }

    static NumberFormatException notANumber(String text) {
        return new NumberFormatException(
                text.isBlank() ? "a number is needed" : "\"" + text.strip() + "\" is not a number");
    }
}
