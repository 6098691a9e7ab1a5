// The two parts of a step that trees, reductions and refutations share.
import type { Step } from "../protocol";
import { button, element } from "./dom";
import { formula, plainText } from "./formula";

export type GoTo = (offset: number) => void;

export function stepButton(step: Step, goTo: GoTo): HTMLButtonElement {
  const made = button("step", formula(step.formula), () => goTo(step.offset));
  made.classList.toggle("wrong", step.wrong);
  made.classList.toggle("inferred", step.inferred);
  made.dataset.offset = String(step.offset);
  const remarks = [step.rule && `by ${step.rule}`, step.wrong && "wrong", step.inferred && "inferred"];
  made.setAttribute("aria-label", [plainText(step.formula), ...remarks].filter(Boolean).join(", "));
  return made;
}

export function ruleName(step: Step): HTMLElement {
  const name = element("span", `rule-name by-${step.kind}`, step.rule || (step.kind === "reduction" ? "" : "?"));
  name.classList.toggle("inferred", step.ruleInferred && !step.wrong);
  name.classList.toggle("wrong", step.wrong);
  return name;
}
