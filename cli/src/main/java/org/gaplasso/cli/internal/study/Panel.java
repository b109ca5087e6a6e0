package org.gaplasso.cli.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaplasso.experiments.internal.scenario.Scenario;
import org.gaplasso.experiments.internal.study.Study;
import org.gaplasso.experiments.internal.study.Tally;

/**
 * Scenarios that are shown together, along one axis.
 *
 * @param axis the key that differs between the positions
 */
record Panel(String title, String axis, List<Position> positions) {
    /** The axis of scenarios that have only their names to set them apart. */
    static final String BY_NAME = "scenario";

    /** One scenario, with a tally for each pipeline. */
    record Position(String label, List<Tally> tallies) {}

    Stream<Tally> tallies() {
        return positions.stream().flatMap(position -> position.tallies().stream());
    }

    /** A grid gets a panel along its longest list for each value of its other lists. Lone scenarios share the last. */
    static List<Panel> of(Comparison comparison) {
        List<Panel> panels = new ArrayList<>();
        List<Position> lone = new ArrayList<>();
        for (Study.Group group : comparison.study().groups()) {
            List<Tally> tallies = comparison.tallies().stream()
                    .filter(tally -> tally.group().name().equals(group.name()))
                    .toList();
            if (group.scenarios().size() == 1) {
                lone.add(new Position(group.name(), tallies));
            } else {
                panels.addAll(ofGrid(group, tallies));
            }
        }
        if (!lone.isEmpty()) {
            panels.add(new Panel(panels.isEmpty() ? "" : "other scenarios", BY_NAME, lone));
        }
        return panels;
    }

    private static List<Panel> ofGrid(Study.Group group, List<Tally> tallies) {
        List<String> varying = group.varyingKeys();
        String axis = varying.stream()
                .filter(key -> group.scenarios().stream()
                        .noneMatch(scenario -> scenario.value(key).isEmpty()))
                .reduce((a, b) -> group.values(a).size() > group.values(b).size() ? a : b)
                .orElseThrow();
        List<String> others = varying.stream().filter(key -> !key.equals(axis)).toList();
        List<Panel> panels = new ArrayList<>();
        split(tallies, tally -> title(group, tally.scenario(), others)).forEach((title, shown) -> {
            List<Position> positions = new ArrayList<>();
            split(shown, tally -> tally.scenario().value(axis))
                    .forEach((label, row) -> positions.add(new Position(label, row)));
            panels.add(new Panel(title, axis, positions));
        });
        return panels;
    }

    private static String title(Study.Group group, Scenario scenario, List<String> keys) {
        Stream<String> values =
                keys.stream().filter(key -> !scenario.value(key).isEmpty()).map(key -> key + " " + scenario.value(key));
        return Stream.concat(Stream.of(group.name()).filter(name -> !name.equals(BY_NAME)), values)
                .collect(Collectors.joining(", "));
    }

    private static Map<String, List<Tally>> split(List<Tally> tallies, Function<Tally, String> label) {
        return tallies.stream().collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()));
    }
}
