package org.pumpbench.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** What a column holds, and the words for it in English, German, Polish, Bulgarian, Spanish and Portuguese. */
public enum Role {
    FLOW(
            "flow, flow rate, flowrate, capacity, discharge, volume flow, volumetric flow, volume flow rate, airflow, air flow, q, qv, vdot, v, forderstrom, foerderstrom, volumenstrom, durchfluss, fordermenge, "
                    + "wydajnosc, przeplyw, natezenie przeplywu, strumien, дебит, разход, caudal, flujo, gasto, vazao, fluxo",
            Measure.FLOW),
    HEAD(
            "head, total head, pump head, total dynamic head, h, tdh, forderhohe, foerderhoehe, hohe, wysokosc, wysokosc podnoszenia, напор, altura, altura manometrica, carga, hman, hm, amt",
            Measure.HEAD,
            Measure.PRESSURE),
    POWER(
            "power, shaft power, brake power, absorbed power, brake horsepower, horsepower, bhp, p, p2, n, leistung, wellenleistung, leistungsbedarf, leistungsaufnahme, moc, мощност, potencia",
            Measure.POWER),
    PRESSURE(
            "pressure, total pressure, pressure rise, p, dp, δp, pt, druck, totaldruck, gesamtdruck, druckerhohung, forderdruck, cisnienie, sprez, налягане, presion, pressao",
            Measure.PRESSURE),
    STATIC_PRESSURE(
            "static pressure, sp, esp, pst, statischer druck, cisnienie statyczne, статично налягане, presion estatica, pressao estatica",
            Measure.PRESSURE),
    EFFICIENCY(
            "efficiency, eff, effy, eta, η, wirkungsgrad, sprawnosc, кпд, к п д, ефективност, коефициент на полезно действие, rendimiento, eficiencia, rendimento",
            Measure.FRACTION),
    NPSHR(
            "npshr, npsh, npsh r, npsh3, npshreq, haltedruckhohe, nadwyzka antykawitacyjna, кавитационен запас, anpa",
            Measure.HEAD),
    DIAMETER(
            "diameter, impeller diameter, impeller, d, d2, dia, ø, φ, trim, durchmesser, laufraddurchmesser, laufrad, srednica, wirnik, диаметър, diametro, rodete, impulsor, rotor",
            Measure.LENGTH),
    SPEED(
            "speed, n, rpm, revolutions, drehzahl, predkosc, obroty, обороти, честота на въртене, velocidad, revoluciones, velocidade, rotacao",
            Measure.SPEED),
    STAGES("stages, stufen, stufenzahl, stopnie, liczba stopni, стъпала, etapas, estagios", Measure.NUMBER),
    VANE_ANGLE("vane angle, vanes, inlet vanes, drallwinkel", Measure.ANGLE),
    AIR_SHARE("air share, air, luftanteil", Measure.FRACTION),
    DENSITY("density, dichte, gestosc, плътност, densidad, densidade", Measure.DENSITY),
    CONTOUR("contour, iso efficiency, isoefficiency", Measure.FRACTION),
    VALUE("value, wert, wartosc, стойност, valor", Measure.NUMBER),
    PUMP(
            "pump, name, model, type, pump name, pump model, pump type, pumpe, typ, pompa, nazwa, помпа, модел, bomba, modelo, nombre, nome"),
    FAN("fan, fan name, ventilator, wentylator, вентилатор, ventilador"),
    MAKER("maker, manufacturer, make, hersteller, producent, производител, fabricante"),
    QUANTITY("quantity, grosse, wielkosc, величина, magnitud, grandeza"),
    ORIGIN("origin"),
    SERIES("series, baureihe, serie, seria, серия"),
    SUCTION("suction"),
    FIT("fit"),
    ELECTRICAL_POWER(
            "electrical power, electric power, input power, power input, motor power, active power, p1, pel, elektrische leistung, moc elektryczna, moc czynna, електрическа мощност, potencia electrica, potencia eletrica, potencia ativa, potencia activa",
            Measure.POWER),
    DURATION(
            "duration, hours, operating hours, running hours, run time, runtime, dauer, stunden, betriebsstunden, godziny, czas pracy, czas trwania, часове, продължителност, horas, duracion, duracao",
            Measure.DURATION,
            Measure.FRACTION),
    ELAPSED("elapsed, elapsed time", Measure.DURATION),
    TIME(
            "time, t, timestamp, time stamp, date, datetime, zeit, datum, zeitstempel, uhrzeit, czas, data, godzina, време, дата, час, fecha, hora, tiempo, tempo",
            Measure.DURATION,
            Measure.FRACTION),
    /** What has a known word in it and yet is none of the above. */
    OTHER(
            "dynamic pressure, velocity pressure, pressao dinamica, presion dinamica, suction pressure, inlet pressure, discharge pressure, outlet pressure, suction head, static head, system head, velocity head, "
                    + "npsha, npsh a, npsh available, motor efficiency, hydraulic power, reactive power, power factor, potencia reativa, specific speed, pipe diameter, mass flow");

    private final List<String> words;
    private final List<Measure> measures;

    Role(String words, Measure... measures) {
        this.words = Stream.of(words.split(", ")).map(Role::plain).toList();
        this.measures = List.of(measures);
    }

    /** In lower case, without accents or punctuation. */
    static String plain(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('ł', 'l')
                .replace("ß", "ss")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }

    List<String> words() {
        return words;
    }

    /** What its numbers may measure, the usual first; none for text. */
    public List<Measure> measures() {
        return measures;
    }

    /** The curve that it gives, if any. */
    public Optional<Quantity> quantity() {
        return this == STATIC_PRESSURE
                ? Optional.of(Quantity.PRESSURE)
                : Stream.of(Quantity.values())
                        .filter(quantity -> quantity.name().equals(name()))
                        .findFirst();
    }

    /** Its word in English. */
    public String word() {
        return words.get(0);
    }
}
