package vdash.deriv;

import vdash.source.Span;

/** The number of an earlier line, after a rule's name. */
record Citation(String label, Span span) {}
