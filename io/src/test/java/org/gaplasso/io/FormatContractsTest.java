package org.gaplasso.io;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gaplasso.io.internal.formats.csv.CsvFormat;
import org.gaplasso.io.internal.formats.excel.XlsFormat;
import org.gaplasso.io.internal.formats.excel.XlsxFormat;
import org.gaplasso.io.internal.formats.parquet.ParquetFormat;
import org.gaplasso.io.internal.formats.sas.Sas7bdatFormat;
import org.gaplasso.io.internal.formats.sas.XptFormat;
import org.gaplasso.io.internal.formats.spss.SavFormat;
import org.gaplasso.io.internal.formats.stata.DtaFormat;
import org.gaplasso.spi.TableFormatFactory;
import org.gaplasso.testkit.TableFormatContract;
import org.junit.jupiter.api.Nested;

class FormatContractsTest {
    abstract static class OfTheTrial extends TableFormatContract {
        private final TableFormatFactory factory;
        private final String file;

        OfTheTrial(TableFormatFactory factory, String file) {
            this.factory = factory;
            this.file = file;
        }

        @Override
        protected TableFormatFactory factory() {
            return factory;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Fixtures.bytes(file);
        }

        /** SPSS and Stata store the sites as labelled codes. */
        @Override
        protected List<String> lines() throws IOException {
            boolean coded = file.endsWith("sav") || file.endsWith("dta");
            return Fixtures.trial().stream()
                    .map(row -> row.stream()
                            .map(cell -> Objects.toString(cell, "").replaceFirst("\\.0$", ""))
                            .collect(Collectors.joining(",")))
                    .map(line -> coded
                            ? line.replace("north", "1").replace("south", "2").replace("west", "3")
                            : line)
                    .toList();
        }
    }

    @Nested
    class Csv extends OfTheTrial {
        Csv() {
            super(new CsvFormat(), "trial.csv");
        }

        @Override
        protected List<String> lines() throws IOException {
            return Files.readAllLines(Fixtures.path("trial.csv"));
        }

        @Override
        protected boolean showsWhereItEnds() {
            return false;
        }
    }

    @Nested
    class Xlsx extends OfTheTrial {
        Xlsx() {
            super(new XlsxFormat(), "trial.xlsx");
        }
    }

    @Nested
    class Xls extends OfTheTrial {
        Xls() {
            super(new XlsFormat(), "trial.xls");
        }
    }

    @Nested
    class Parquet extends OfTheTrial {
        Parquet() {
            super(new ParquetFormat(), "trial-none.parquet");
        }
    }

    @Nested
    class Sav extends OfTheTrial {
        Sav() {
            super(new SavFormat(), "trial.sav");
        }
    }

    @Nested
    class Dta extends OfTheTrial {
        Dta() {
            super(new DtaFormat(), "trial-14.dta");
        }
    }

    @Nested
    class Sas7bdat extends OfTheTrial {
        Sas7bdat() {
            super(new Sas7bdatFormat(), "trial.sas7bdat");
        }
    }

    @Nested
    class Xpt extends OfTheTrial {
        Xpt() {
            super(new XptFormat(), "trial-8.xpt");
        }

        @Override
        protected boolean showsWhereItEnds() {
            return false;
        }
    }
}
