import type { Step } from "../protocol";
import { button, count, element } from "./dom";
import { Folds } from "./folds";
import { layOut, type Box } from "./layout";
import { Stage } from "./stage";
import { ruleName, stepButton, type GoTo } from "./step";

/** The height of a row, which leaves room for a step and its bar. */
const ROW = 32;
const ABOVE_TOP_BAR = 12;
/** A tree starts with the first of these numbers of steps that fits its frame. */
const FIRST_PORTIONS = [40, 24, 16, 11, 8, 6, 4];
const NEVER_FOLDED = 15;

/** A step, or the mark that stands for folded ones. */
interface Drawn extends Box {
  node: HTMLElement;
  bar?: HTMLElement;
  label?: HTMLElement;
}

/** A derivation, with premises over bars. Its elements do not nest, so depth costs the browser nothing. */
export class Tree {
  readonly stage = new Stage();
  readonly unfoldAll = button("quiet", "Unfold all", () => {
    this.folds.unfoldAll();
    this.redraw(this.root);
  });
  private readonly folds: Folds;
  private readonly buttons = new Map<Step, HTMLElement>();

  constructor(
    private readonly root: Step,
    steps: Step[],
    private readonly goTo: GoTo,
  ) {
    this.folds = new Folds(steps);
    this.unfoldAll.hidden = true;
    this.stage.sheet.role = "group";
    this.stage.sheet.ariaLabel = "Tree. Arrow keys move, Enter goes to the line, F folds.";
  }

  /** The frame has to be on show, since text is measured in it. */
  show(): void {
    if (this.buttons.size > 0) {
      this.stage.resize();
      return;
    }
    for (const portion of FIRST_PORTIONS) {
      this.folds.showFirst(portion);
      this.draw();
      // A small tree is better scrolled than folded.
      if (this.stage.fits || this.root.size <= NEVER_FOLDED) break;
    }
    const first = this.buttons.get([...this.buttons.keys()].find((step) => step.wrong) ?? this.root);
    if (first) this.stage.centre(first);
  }

  private draw(): void {
    this.buttons.clear();
    this.unfoldAll.hidden = true;
    const queue: [Step, Drawn][] = [[this.root, this.drawStep(this.root)]];
    const marks: Drawn[] = [];
    for (const [step, box] of queue) {
      const premises = this.folds.shown(step).map((premise): [Step, Drawn] => [premise, this.drawStep(premise)]);
      const folded = premises.length === 0 && step.size > 1 ? [this.drawFold(step)] : [];
      box.premises = [...premises.map(([, drawn]) => drawn), ...folded];
      queue.push(...premises);
      marks.push(...folded);
    }
    const boxes = [...queue.map(([, box]) => box), ...marks];
    this.stage.sheet.replaceChildren(...boxes.flatMap(({ node, bar, label }) => (bar && label ? [node, bar, label] : node)));
    for (const box of boxes) {
      box.width = box.node.offsetWidth;
      box.labelWidth = box.label?.offsetWidth ?? 0;
    }
    const { width, rows } = layOut(boxes);
    for (const { node, bar, label, ...box } of boxes) {
      const top = (rows - 1 - box.row) * ROW + ABOVE_TOP_BAR;
      place(node, box.x - box.width / 2, top);
      if (bar && label) {
        place(bar, box.x - box.barWidth / 2, top).width = `${box.barWidth}px`;
        place(label, box.x + box.barWidth / 2, top);
      }
    }
    this.stage.resize(width, rows * ROW + ABOVE_TOP_BAR);
  }

  private drawStep(step: Step): Drawn {
    const node = stepButton(step, this.goTo);
    // The whole tree is one stop for Tab.
    node.tabIndex = step === this.root ? 0 : -1;
    node.addEventListener("keydown", (event) => this.press(event, step));
    this.buttons.set(step, node);
    const bar = element("span", `bar by-${step.kind}`);
    bar.classList.toggle("wrong", step.wrong);
    bar.classList.toggle("inferred", step.inferred);
    const label = element("span", "label", ruleName(step));
    if (step.premises.length > 0) {
      label.classList.add("folds");
      label.title = "Fold or unfold (F)";
      label.addEventListener("click", () => this.toggle(step));
      node.ariaExpanded = String(this.folds.shown(step).length > 0);
    }
    return { ...unplaced(), node, bar, label };
  }

  private drawFold(step: Step): Drawn {
    const hidden = `⋮ ${count(step.size - 1, "step")}${step.size === 2 ** 31 - 1 ? " or more" : ""}`;
    if (step.premises.length === 0) {
      return { ...unplaced(), node: element("span", "fold", `${hidden}, too many to draw`) };
    }
    this.unfoldAll.hidden = false;
    const node = button("fold", hidden, () => this.toggle(step), "Unfold");
    node.tabIndex = -1;
    return { ...unplaced(), node };
  }

  private toggle(step: Step): void {
    this.folds.toggle(step);
    this.redraw(step);
  }

  private redraw(around: Step): void {
    this.draw();
    const node = this.buttons.get(around);
    if (node) {
      this.stage.centre(node);
      this.focus(node);
    }
  }

  private press(event: KeyboardEvent, step: Step): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const parent = this.folds.parents.get(step);
    const row = parent ? this.folds.shown(parent) : [];
    const moves: Record<string, Step | undefined> = {
      ArrowUp: this.folds.shown(step)[0],
      ArrowDown: parent,
      ArrowLeft: row[row.indexOf(step) - 1],
      ArrowRight: row[row.indexOf(step) + 1],
    };
    if (event.key in moves) {
      event.preventDefault();
      const node = this.buttons.get(moves[event.key] ?? step);
      if (node) this.focus(node);
    } else if (event.key.toLowerCase() === "f") {
      this.toggle(step);
    }
  }

  private focus(node: HTMLElement): void {
    this.buttons.forEach((each) => (each.tabIndex = each === node ? 0 : -1));
    node.focus();
  }
}

function unplaced(): Box {
  return { width: 0, labelWidth: 0, premises: [], x: 0, row: 0, barWidth: 0 };
}

function place(node: HTMLElement, left: number, top: number): CSSStyleDeclaration {
  node.style.left = `${left}px`;
  node.style.top = `${top}px`;
  return node.style;
}
