package org.gaplasso.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.lines;
import static org.gaplasso.io.Samples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaplasso.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    /** Reads a table in a Java process of its own, whose heap can be small. */
    public static void main(String[] arguments) {
        try {
            System.out.println(Tables.read(Path.of(arguments[0])).values().rows() + " rows");
        } catch (InputException e) {
            System.out.println(e.getMessage());
        }
    }

    @Test
    void aWideTableIsRead() {
        String header = IntStream.range(0, 20_000).mapToObj(j -> "g" + j).collect(Collectors.joining(","));
        Table table = read(lines(header, 3, i -> (i + ".5,").repeat(19_999) + "1"));
        assertThat(table.values().columns()).isEqualTo(20_000);
        assertThat(table.values().column(19_998)).containsExactly(0.5, 1.5, 2.5);
    }

    @Test
    void aStreamTooLongForMemoryIsReadWhole() {
        String padding = " ".repeat(1000);
        Table table = read(lines("x,y", 9000, i -> i + ".5," + padding + "1"));
        assertThat(table.values().rows()).isEqualTo(9000);
        assertThat(table.values().get(8999, 0)).isEqualTo(8999.5);
    }

    @Test
    void cellsAndColumnsHaveLimits() {
        assertRefused(() -> read("a,b\n1," + "x".repeat(1_000_001) + "\n"), "line 2", "1,000,000 characters");
        assertRefused(() -> read("a,b\n1,\"" + "x".repeat(3_000_000)), "line 2", "1,000,000 characters");
        assertRefused(() -> read("a,".repeat(1_000_001)), "line 1", "1,000,000 columns");
    }

    @Test
    void anArchiveThatSwellsIsRefused() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        archive.write(Samples.gzip(Samples.trial(3000, 1).getBytes(UTF_8)));
        byte[] member = Samples.gzip(new byte[1 << 20]);
        for (int i = 0; i < 200; i++) {
            archive.write(member);
        }
        assertRefused(() -> read(archive.toByteArray()), "unpacks to over 64 MB");
    }

    @Test
    void aTableLargerThanTheHeapIsRefusedWithAdvice(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("big.csv"), "a,b,c,d\n" + "1,2,3,4\n".repeat(1_000_000));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java, "-Xmx24m", "-cp", classPath, getClass().getName(), file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("big.csv does not fit", "-Xmx");
        assertThat(process.waitFor()).isZero();
    }
}
