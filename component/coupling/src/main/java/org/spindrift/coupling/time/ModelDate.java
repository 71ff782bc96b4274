package org.spindrift.coupling.time;

/** A day in some calendar. Months and days count from 1; the year before 1 is 0. */
public record ModelDate(int year, int month, int day) {}
