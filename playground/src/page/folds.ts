import type { Step } from "../protocol";

/** How many steps appear at each unfolding. */
const PORTION = 12;

/** Which steps of a tree show their premises. */
export class Folds {
  private readonly open = new Set<Step>();
  readonly parents = new Map<Step, Step>();

  constructor(private readonly steps: Step[]) {
    steps.forEach((step) => this.premises(step).forEach((premise) => this.parents.set(premise, step)));
  }

  /** Shows about this many steps, those nearest the conclusion, and never hides a mistake. */
  showFirst(portion: number): void {
    this.open.clear();
    if (this.steps[0]) this.unfold(this.steps[0], portion);
    for (const wrong of this.steps.filter((step) => step.wrong)) {
      for (let step: Step | undefined = wrong; step; step = this.parents.get(step)) this.open.add(step);
    }
  }

  shown(step: Step): Step[] {
    return this.open.has(step) ? this.premises(step) : [];
  }

  toggle(step: Step): void {
    if (!this.open.delete(step)) this.unfold(step, PORTION);
  }

  unfoldAll(): void {
    this.steps.forEach((step) => this.open.add(step));
  }

  private unfold(root: Step, portion: number): void {
    const queue = [root];
    for (const step of queue) {
      // A fold takes a row itself, so one over a single step would save nothing.
      if (queue.length < portion || step.size <= 2) {
        this.open.add(step);
        queue.push(...this.premises(step));
      }
    }
  }

  private premises(step: Step): Step[] {
    return step.premises.flatMap((place) => this.steps[place] ?? []);
  }
}
