package vdash.rules;

import java.util.List;
import vdash.tree.Meta;
import vdash.tree.Tree;

/** Two patterns that stand for equal terms. */
public record Equation(Tree left, Tree right, List<Meta> metavariables) {}
