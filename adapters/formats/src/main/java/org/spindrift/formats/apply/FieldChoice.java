package org.spindrift.formats.apply;

import java.util.ArrayList;
import java.util.List;
import org.spindrift.config.InputException;
import org.spindrift.config.Spelling;
import org.spindrift.formats.netcdf.NetcdfFile;

/** Hands out the variables on the source grid by name, so that each is regridded in one way only. */
final class FieldChoice {
    private final NetcdfFile file;
    private final List<SourceField> fields;
    private final List<SourceField> rest;

    FieldChoice(NetcdfFile file, List<SourceField> fields) {
        this.file = file;
        this.fields = fields;
        this.rest = new ArrayList<>(fields);
    }

    SourceField find(String name) {
        List<String> known =
                fields.stream().map(field -> field.variable().name()).toList();
        if (!known.contains(name)) {
            throw file.error("there is no variable " + name + " on the source grid" + Spelling.hint(name, known));
        }
        return fields.get(known.indexOf(name));
    }

    SourceField take(String name) {
        SourceField field = find(name);
        if (!rest.remove(field)) {
            throw new InputException(name + " is to be regridded in two ways; name it once.");
        }
        return field;
    }

    /** Returns those that were not taken. */
    List<SourceField> rest() {
        return rest;
    }
}
