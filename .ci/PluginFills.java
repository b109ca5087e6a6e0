import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.data.Dataset;
import org.gaplasso.io.Tables;

/** For compare-behaviour, which compiles it against an earlier release: prints the example plugin's fills as CSV. */
public final class PluginFills {
    public static void main(String[] arguments) {
        Dataset data = Tables.read(Path.of(arguments[0])).withTarget("outcome");
        Plugins plugins = Plugins.onClassPath().withDirectory(Path.of(arguments[1]));
        Model model = Pipeline.builder().plugins(plugins).imputer("row-neighbors").build().fit(data).model();
        for (double[] row : model.fill(data.values()).toRows()) {
            System.out.println(Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",")));
        }
    }
}
