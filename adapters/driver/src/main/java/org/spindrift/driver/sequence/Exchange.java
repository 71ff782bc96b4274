package org.spindrift.driver.sequence;

import java.time.Duration;
import java.util.List;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.time.ModelTime;

/**
 * Fields that go one way between two connected components.
 *
 * @param lagged whether the receiver gets what the sender had before a period, and not what it has after
 */
public record Exchange(End from, End to, List<String> fields, Duration period, Sampling sampling, boolean lagged) {
    /**
     * One side of an exchange.
     *
     * @param partner the name under which this component knows the grid that the fields travel on
     */
    public record End(String name, Component component, String partner) {}

    List<FieldRequest> requests() {
        return fields.stream().map(FieldRequest::of).toList();
    }

    List<FieldValues> fetch() {
        return from.component().get(from.partner(), requests(), sampling);
    }

    void deliver(List<FieldValues> values, ModelTime until) {
        to.component().put(to.partner(), values, until);
    }
}
