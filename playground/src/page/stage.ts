import { button, element } from "./dom";

/** Below this, a tree that is fitted unasked could not be read; it scrolls instead. */
const SMALLEST_UNASKED = 0.65;
const MARGIN = 32;

/** A sheet of a known size, in a frame that zooms and scrolls. */
export class Stage {
  readonly sheet = element("div", "sheet");
  readonly controls = element("span", "zoom");
  private readonly room = element("div", "room", this.sheet);
  readonly frame = element("div", "frame", this.room);
  private width = 0;
  private height = 0;
  private scale = 1;
  private chosen: number | "fit" | undefined;

  constructor() {
    const zoom = (label: string, title: string, to: () => number | "fit") => {
      const control = button("quiet", label, () => this.zoom(to()), title);
      control.setAttribute("aria-label", title);
      return control;
    };
    this.controls.append(
      zoom("−", "Zoom out", () => Math.max(this.scale / 1.25, 0.02)),
      zoom("Fit", "Fit to the width", () => "fit"),
      zoom("+", "Zoom in", () => Math.min(this.scale * 1.25, 3)),
    );
  }

  /** Whether it can be read without scrolling sideways. */
  get fits(): boolean {
    return this.width * SMALLEST_UNASKED <= this.frame.clientWidth - MARGIN;
  }

  resize(width = this.width, height = this.height): void {
    this.width = width;
    this.height = height;
    const fit = Math.min(1, (this.frame.clientWidth - MARGIN) / width);
    this.scale = this.chosen === "fit" ? fit : (this.chosen ?? Math.max(fit, SMALLEST_UNASKED));
    this.sheet.style.transform = `scale(${this.scale})`;
    this.sheet.style.width = `${width}px`;
    this.sheet.style.height = `${height}px`;
    this.room.style.width = `${width * this.scale}px`;
    this.room.style.height = `${height * this.scale}px`;
  }

  /** Scrolls the frame alone, where scrollIntoView would move the page too. */
  centre(target: HTMLElement): void {
    const inner = target.getBoundingClientRect();
    const outer = this.frame.getBoundingClientRect();
    this.frame.scrollBy(
      (inner.left + inner.right - outer.left - outer.right) / 2,
      (inner.top + inner.bottom - outer.top - outer.bottom) / 2,
    );
  }

  private zoom(to: number | "fit"): void {
    const { frame } = this;
    const across = (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth;
    const down = (frame.scrollTop + frame.clientHeight) / frame.scrollHeight;
    this.chosen = to;
    this.resize();
    frame.scrollTo(across * frame.scrollWidth - frame.clientWidth / 2, down * frame.scrollHeight - frame.clientHeight);
  }
}
