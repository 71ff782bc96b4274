package org.spindrift.driver.sequence;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Description;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.time.ModelTime;

/** Passes every call on to another component. */
abstract class ForwardingComponent implements Component {
    private final Component inner;

    ForwardingComponent(Component inner) {
        this.inner = inner;
    }

    @Override
    public Description describe() {
        return inner.describe();
    }

    @Override
    public List<Budget> budgets() {
        return inner.budgets();
    }

    @Override
    public String stateHash() {
        return inner.stateHash();
    }

    @Override
    public void connect(Partner partner) {
        inner.connect(partner);
    }

    @Override
    public void put(String partner, List<FieldValues> fields, @Nullable ModelTime until) {
        inner.put(partner, fields, until);
    }

    @Override
    public ModelTime advance(ModelTime until, Progress progress) {
        return inner.advance(until, progress);
    }

    @Override
    public List<FieldValues> get(String partner, List<FieldRequest> fields, Sampling sampling) {
        return inner.get(partner, fields, sampling);
    }

    @Override
    public byte[] snapshot() {
        return inner.snapshot();
    }

    @Override
    public void restore(byte[] snapshot, Consumer<Partner> admit) {
        inner.restore(snapshot, admit);
    }

    @Override
    public void close() {
        inner.close();
    }
}
