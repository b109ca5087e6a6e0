package org.gaplasso.io.internal.formats.parquet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.gaplasso.io.internal.formats.Damage;

/** A file's tree of fields as columns. A field of a structure is named {@code outer.inner}. */
final class Schema {
    /** What pandas calls the index of a table, where in a CSV file it leaves the name empty. */
    private static final String UNNAMED_INDEX = "__index_level_0__";

    private final Iterator<SchemaElement> elements;
    private final List<Field> fields = new ArrayList<>();
    private final Set<String> repeated = new LinkedHashSet<>();
    private int leaves;

    Schema(List<SchemaElement> depthFirst) {
        elements = depthFirst.iterator();
        readChildren(elements.next(), List.of(), 0, false);
        Damage.unless(!elements.hasNext(), "schema");
    }

    /** Returns the fields with at most one value for each row. */
    List<Field> fields() {
        return fields;
    }

    /** Returns the outermost names of the others. */
    Set<String> repeated() {
        return repeated;
    }

    int leaves() {
        return leaves;
    }

    private void readChildren(SchemaElement parent, List<String> parentPath, int parentDepth, boolean inList) {
        for (int k = 0; k < parent.num_children; k++) {
            SchemaElement element = elements.next();
            List<String> path =
                    Stream.concat(parentPath.stream(), Stream.of(element.name)).toList();
            int depth = parentDepth + (element.repetition_type == FieldRepetitionType.REQUIRED ? 0 : 1);
            boolean repeats = inList || element.repetition_type == FieldRepetitionType.REPEATED;
            if (element.num_children > 0 || !element.isSetType()) {
                readChildren(element, path, depth, repeats);
            } else if (repeats) {
                repeated.add(path.get(0));
                leaves++;
            } else {
                String name = String.join(".", path);
                fields.add(new Field(name.equals(UNNAMED_INDEX) ? "" : name, leaves++, depth, element));
            }
        }
    }
}
