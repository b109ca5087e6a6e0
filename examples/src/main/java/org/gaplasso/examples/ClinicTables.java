package org.gaplasso.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Generates the tutorial's tables, which are synthetic records of a heart clinic. They have the blemishes of a real
 * export on purpose: a title, a row of units, a code for missing, non-detects, and a column recorded after the outcome.
 */
final class ClinicTables {
    private static final List<String> WARDS = List.of("east", "north", "south");
    private static final List<String> HOW_OFTEN = List.of("never", "sometimes", "often", "always");
    private static final Map<String, String> UNITS = Map.of(
            "age", "years",
            "weight", "kg",
            "systolic_bp", "mmHg",
            "sodium", "mmol/L",
            "creatinine", "umol/L",
            "urea", "mmol/L",
            "albumin", "g/L",
            "crp", "mg/L",
            "bnp", "ng/L",
            "walk_test", "m");

    private final Random random;
    private final Map<String, String> cells = new LinkedHashMap<>();
    private final double age;
    private final double bnp;
    private final double sodium;
    private final double albumin;
    private final boolean smoker;
    private final boolean frail;

    /** Draws a patient. A value acts on the outcomes whether or not it was recorded. */
    private ClinicTables(Random random, int number) {
        this.random = random;
        double years = random.nextGaussian();
        double strain = near(years, 0.2);
        double kidney = near(strain, 0.4);
        smoker = chance(0.3);
        frail = chance(0.25);
        cells.put("patient_id", "P" + number);
        cells.put(
                "admitted",
                LocalDate.of(2024, 1, 1).plusDays(random.nextInt(366)).toString());
        cells.put("ward", WARDS.get(random.nextInt(WARDS.size())));
        age = write("age", 70 + 9 * years, 0, true);
        cells.put("sex", chance(0.5) ? "male" : "female");
        cells.put("smoker", smoker ? (chance(0.1) ? "Y" : "yes") : "no");
        cells.put("breathless", HOW_OFTEN.get((int) Math.max(0, Math.min(3, 2 + near(strain, 0.5)))));
        write("weight", 80 + 13 * near(years, -0.2), 1, chance(0.9));
        write("systolic_bp", chance(0.05) ? 999 : 130 + 17 * near(years, 0.3), 0, true);

        boolean chemistry = chance(0.85);
        sodium = write("sodium", 138 + 3.5 * near(kidney, -0.3), 0, chemistry);
        write("creatinine", 95 * StrictMath.exp(0.2 * near(kidney, 0.9)), 0, chemistry);
        write("urea", 7 * StrictMath.exp(0.25 * near(kidney, 0.8)), 1, chemistry);

        boolean proteins = chance(0.75);
        albumin = write("albumin", 38 + 4 * near(strain, -0.3), 0, proteins);
        double crp = write("crp", 3 * StrictMath.exp(0.6 * near(strain, 0.3)), 1, proteins);
        if (proteins && crp < 1.5) {
            cells.put("crp", "<1.5");
        }
        bnp = write("bnp", 400 * StrictMath.exp(near(strain, 0.9)), 0, chance(0.85));
        write("walk_test", 340 + 70 * near(years, -0.4), 0, !frail);
    }

    /** Writes the tables into the folder that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, String> file : files().entrySet()) {
            Files.writeString(Path.of(arguments[0], file.getKey()), file.getValue());
        }
    }

    /** Returns each file's text by its name. */
    static Map<String, String> files() {
        String export =
                "Heart clinic: admissions of 2024 (synthetic)\n\n" + csv(1001, 1200, true, ClinicTables::readmission);
        return Map.of(
                "admissions.csv", export,
                "new-patients.csv", csv(3001, 5, false, patient -> {}),
                "follow-up.csv", csv(5001, 600, false, ClinicTables::survival));
    }

    /** The first patient's number is also the seed. */
    private static String csv(int first, int patients, boolean withUnits, Consumer<ClinicTables> outcome) {
        Random random = new Random(first);
        StringBuilder csv = new StringBuilder();
        for (int number = first; number < first + patients; number++) {
            ClinicTables patient = new ClinicTables(random, number);
            outcome.accept(patient);
            List<String> names = List.copyOf(patient.cells.keySet());
            if (number == first) {
                csv.append(String.join(",", names)).append('\n');
            }
            if (number == first && withUnits) {
                List<String> units =
                        names.stream().map(name -> UNITS.getOrDefault(name, "")).toList();
                csv.append(String.join(",", units)).append('\n');
            }
            csv.append(String.join(",", patient.cells.values())).append('\n');
        }
        return csv.toString();
    }

    private void readmission() {
        double logOdds = -1.6
                + 0.06 * (age - 70)
                + 1.2 * StrictMath.log(bnp / 400)
                - 0.16 * (sodium - 138)
                + (smoker ? 1 : 0)
                + (frail ? 1.3 : 0);
        boolean readmitted = chance(1 / (1 + StrictMath.exp(-logOdds)));
        write("second_stay_days", readmitted ? 2 + random.nextInt(9) : 0, 0, true);
        cells.put("readmitted", readmitted ? "yes" : "no");
    }

    private void survival() {
        double hazard = 0.015 * StrictMath.exp(0.06 * (age - 70) - 0.13 * (albumin - 38) + (smoker ? 0.8 : 0));
        double death = -StrictMath.log(1 - random.nextDouble()) / hazard;
        double lastSeen = 24 + 36 * random.nextDouble();
        write("months", Math.min(death, lastSeen), 1, true);
        cells.put("status", death <= lastSeen ? "died" : "alive");
    }

    private double write(String name, double value, int decimals, boolean recorded) {
        cells.put(name, recorded ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "");
        return value;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Returns a standard normal value with the given correlation to {@code factor}. */
    private double near(double factor, double correlation) {
        return correlation * factor + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
    }
}
