package vdash.layout;

import java.util.List;

/** A line of a table: its left part is set flush right, and its right part may have been broken. */
public record Row(Formula left, List<Formula> right) {}
