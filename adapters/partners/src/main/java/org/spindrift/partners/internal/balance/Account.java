package org.spindrift.partners.internal.balance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindrift.coupling.Budget;

/**
 * The atmosphere's ledger of one quantity. Its storage is summed from the state, never from the entries. Entries are
 * kept by cell, which holds their round-off near that of the state.
 */
final class Account {
    private final String name;
    private final String unit;
    private final Globe globe;
    private final IntToDoubleFunction content;
    private final double[] initial;
    private final double[] exchanged;
    private final double[] gross;
    private final List<String> sourceNames;
    private final double[][] sources;

    /** Takes the amount per square metre of a cell as a function that reads the live state. */
    Account(String name, String unit, Globe globe, IntToDoubleFunction content, String... sourceNames) {
        this.name = name;
        this.unit = unit;
        this.globe = globe;
        this.content = content;
        this.sourceNames = List.of(sourceNames);
        initial = IntStream.range(0, globe.size()).mapToDouble(content).toArray();
        exchanged = new double[globe.size()];
        gross = new double[globe.size()];
        sources = new double[sourceNames.length][globe.size()];
    }

    /** Books an amount per square metre that came from the sea. */
    void exchange(int cell, double amount) {
        exchanged[cell] += amount;
        gross[cell] += Math.abs(amount);
    }

    /** Books an amount per square metre from one of the sources, counted in the constructor's order. */
    void source(int source, int cell, double amount) {
        sources[source][cell] += amount;
    }

    List<double[]> arrays() {
        return Stream.concat(Stream.of(exchanged, gross), Arrays.stream(sources))
                .toList();
    }

    Budget budget() {
        Map<String, Double> totals = new HashMap<>();
        for (int source = 0; source < sources.length; source++) {
            double[] amounts = sources[source];
            totals.put(sourceNames.get(source), total(cell -> amounts[cell]));
        }
        double received = total(cell -> exchanged[cell]);
        return new Budget(
                name,
                unit,
                received,
                received,
                0,
                total(cell -> gross[cell]),
                total(cell -> content.applyAsDouble(cell) - initial[cell]),
                total(cell -> Math.abs(content.applyAsDouble(cell))),
                totals);
    }

    private double total(IntToDoubleFunction perSquareMetre) {
        return IntStream.range(0, globe.size())
                .mapToDouble(cell -> globe.area(cell) * perSquareMetre.applyAsDouble(cell))
                .sum();
    }
}
