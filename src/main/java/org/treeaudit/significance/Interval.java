package org.treeaudit.significance;

/** A 95% confidence interval, as shares from 0 to 1. */
public record Interval(double low, double high) {}
