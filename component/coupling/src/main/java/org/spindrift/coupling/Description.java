package org.spindrift.coupling;

import java.util.List;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;

/**
 * What a component is and where it stands.
 *
 * @param name such as {@code ocean}
 * @param grid its own grid
 * @param start the time at which its run began
 * @param time the present time
 * @param partners the names of the connected partners
 */
public record Description(
        String name,
        Grid grid,
        ModelTime start,
        ModelTime time,
        List<Port> imports,
        List<Port> exports,
        List<String> partners,
        Diagnostics diagnostics) {
    public Description {
        imports = List.copyOf(imports);
        exports = List.copyOf(exports);
        partners = List.copyOf(partners);
    }

    public ModelCalendar calendar() {
        return time.calendar();
    }
}
