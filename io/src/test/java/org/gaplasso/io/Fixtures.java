package org.gaplasso.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Synthetic files in every format. The scripts beside them write those that are not made here. */
final class Fixtures {
    private static final Path FOLDER = Path.of("src/test/resources/formats");

    private Fixtures() {}

    static Path path(String name) {
        return FOLDER.resolve(name);
    }

    static byte[] bytes(String name) throws IOException {
        return switch (name) {
            case "trial.xls" -> xls(sheet -> {});
            case "trial.xlsx" -> xlsx();
            default -> Files.readAllBytes(path(name));
        };
    }

    /** Returns the names and the rows of the trial: Doubles, Strings, and null for a gap. */
    static List<List<Object>> trial() throws IOException {
        return Files.readAllLines(path("trial.csv")).stream()
                .map(line ->
                        Arrays.stream(line.split(",", -1)).map(Fixtures::cell).toList())
                .toList();
    }

    /** Returns the trial as an xls workbook, after a change to its sheet. */
    static byte[] xls(Consumer<HSSFSheet> change) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet("Data");
            for (List<Object> cells : trial()) {
                HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (int k = 0; k < cells.size(); k++) {
                    if (cells.get(k) instanceof Double number) {
                        row.createCell(k).setCellValue(number);
                    } else {
                        row.createCell(k).setCellValue((String) cells.get(k));
                    }
                }
            }
            change.accept(sheet);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] xlsx() throws IOException {
        StringBuilder rows = new StringBuilder();
        int number = 1;
        for (List<Object> cells : trial()) {
            rows.append(Workbooks.row(number++, cells.toArray()));
        }
        return Workbooks.of("Data", rows.toString());
    }

    private static Object cell(String text) {
        return text.isEmpty() || text.equals("NA")
                ? null
                : text.matches("[a-z]+") ? text : (Object) Double.valueOf(text);
    }
}
