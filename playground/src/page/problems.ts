import type { Problem, Setback } from "../protocol";
import { element } from "./dom";

/** A message with its notes, between any buttons that belong to it. */
export function problemView(problem: Problem, before: Node[] = [], after: Node[] = []): HTMLElement {
  return element(
    "div",
    `problem ${problem.error ? "error" : "warning"}`,
    element("p", "", ...before, element("span", "message", problem.message), ...after),
    ...problem.notes.map((note) => element("pre", "note", note)),
  );
}

export function setbackView(setback: Setback): HTMLElement[] {
  return "failure" in setback
    ? [element("p", "problem warning failure", setback.failure)]
    : setback.refused.map((problem) =>
        problemView(problem, problem.file.startsWith("<") ? [] : [element("span", "place", placeOf(problem))]),
      );
}

export function setbackText(setback: Setback): string {
  return "failure" in setback ? setback.failure : (setback.refused[0]?.message ?? "");
}

export function placeOf(problem: Problem): string {
  return `${problem.file.endsWith(".rules") ? `${problem.file}, ` : ""}line ${problem.line}`;
}
