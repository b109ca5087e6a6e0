package org.gaplasso.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Generates {@code data/trial.csv}, a synthetic clinical trial. Lab values come in panels that are ordered, and so go
 * missing, together; the values of a panel share a hidden factor. The outcome depends on {@link #DRIVERS} alone.
 */
final class TrialTable {
    static final List<String> DRIVERS = List.of("arm", "age", "albumin", "hba1c", "crp", "il6");

    private static final int PATIENTS = 600;
    private static final double LOST_SAMPLES = 0.03;
    private static final List<String> SITES = List.of("north", "south", "west");

    private final Random random;
    private final Map<String, String> cells = new LinkedHashMap<>();
    private boolean ordered = true;

    private TrialTable(Random random) {
        this.random = random;
    }

    /** Writes the table to the file that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), csv());
    }

    static String csv() {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder();
        for (int row = 0; row < PATIENTS; row++) {
            Map<String, String> patient = new TrialTable(random).patient();
            if (row == 0) {
                csv.append(String.join(",", patient.keySet())).append('\n');
            }
            csv.append(String.join(",", patient.values())).append('\n');
        }
        return csv.toString();
    }

    private Map<String, String> patient() {
        String site = SITES.get(random.nextInt(SITES.size()));
        boolean treated = random.nextBoolean();
        boolean male = random.nextBoolean();
        double years = random.nextGaussian();
        double metabolism = near(years, 0.3);
        double inflammation = near(metabolism, 0.3);
        cells.put("site", site);
        cells.put("arm", treated ? "treated" : "placebo");
        cells.put("sex", male ? "male" : "female");
        double age = write("age", 58 + 10 * years, 0);
        write("bmi", 27.5 + 3.8 * near(metabolism, 0.65), 1);
        write("systolic_bp", 132 + 15 * near(years, 0.45), 0);

        bloodCount(male, inflammation);
        lipids(metabolism);
        kidney(years);
        double albumin = liver(metabolism, inflammation);

        order(0.8);
        measure("glucose", skewed(5.8, 0.16, near(metabolism, 0.85)), 1);
        double hba1c = measure("hba1c", skewed(41, 0.15, near(metabolism, 0.9)), 0);

        order(0.85);
        double crp = measure("crp", skewed(4, 0.45, near(inflammation, 0.9)), 1);
        measure("esr", skewed(16, 0.45, near(inflammation, 0.8)), 0);
        measure("ferritin", skewed(130, 0.5, near(inflammation, 0.6)), 0);

        // Only one site has this assay, and hardly anyone asks for the next.
        order(site.equals("north") ? 1 : 0);
        double il6 = measure("il6", skewed(3, 0.4, near(inflammation, 0.7)), 1);
        order(0.06);
        measure("vitamin_d", skewed(55, 0.35, random.nextGaussian()), 0);

        double expected = 52 + (treated ? 6 : 0) - 0.25 * age + 0.8 * albumin - 0.4 * hba1c - 1.2 * crp - 1.6 * il6;
        write("outcome", expected + 3.5 * random.nextGaussian(), 1);
        return cells;
    }

    private void bloodCount(boolean male, double inflammation) {
        order(0.95);
        double red = near(inflammation, -0.3) + (male ? 0.6 : -0.6);
        double white = near(inflammation, 0.55);
        measure("hemoglobin", 139 + 11 * near(red, 0.95), 0);
        measure("hematocrit", 41.5 + 3.2 * near(red, 0.95), 1);
        measure("leukocytes", skewed(6.8, 0.24, near(white, 0.95)), 1);
        measure("neutrophils", skewed(4, 0.28, near(white, 0.95)), 1);
        measure("platelets", 255 + 52 * near(white, 0.4), 0);
    }

    private void lipids(double metabolism) {
        order(0.7);
        double fats = near(metabolism, 0.45);
        measure("cholesterol", skewed(5.2, 0.17, near(fats, 0.95)), 1);
        measure("ldl", skewed(3.1, 0.22, near(fats, 0.95)), 1);
        measure("hdl", skewed(1.35, 0.22, near(metabolism, -0.45)), 2);
        measure("triglycerides", skewed(1.5, 0.4, near(fats, 0.6)), 2);
    }

    private void kidney(double years) {
        order(0.9);
        double strain = near(years, 0.45);
        measure("creatinine", skewed(80, 0.2, near(strain, 0.9)), 0);
        measure("urea", skewed(5.4, 0.27, near(strain, 0.8)), 1);
    }

    private double liver(double metabolism, double inflammation) {
        order(0.8);
        double damage = near(metabolism, 0.4);
        measure("alt", skewed(26, 0.42, near(damage, 0.9)), 0);
        measure("ast", skewed(24, 0.32, near(damage, 0.9)), 0);
        measure("ggt", skewed(32, 0.55, near(damage, 0.7)), 0);
        return measure("albumin", 42 + 3.2 * near(inflammation, -0.45), 0);
    }

    /** Starts a panel, which this patient has with the given chance. */
    private void order(double chance) {
        ordered = random.nextDouble() < chance;
    }

    /** Records a lab value unless its panel was not ordered or its sample was lost. It acts on the outcome anyway. */
    private double measure(String name, double value, int decimals) {
        write(name, value, decimals);
        if (random.nextDouble() < LOST_SAMPLES || !ordered) {
            cells.put(name, "");
        }
        return value;
    }

    private double write(String name, double value, int decimals) {
        cells.put(name, String.format(Locale.ROOT, "%." + decimals + "f", value));
        return value;
    }

    /** Returns a standard normal value with the given correlation to {@code factor}. */
    private double near(double factor, double correlation) {
        return correlation * factor + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
    }

    private static double skewed(double median, double spread, double score) {
        return median * StrictMath.exp(spread * score);
    }
}
