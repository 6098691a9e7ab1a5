import { byId } from "./dom";

/** The line between the editor and the trees moves by dragging, or by the arrow keys. */
export function setUpSplitter(): void {
  const splitter = byId("splitter", HTMLElement);
  const move = (percent: number) => {
    const kept = Math.round(Math.min(Math.max(percent, 15), 80));
    splitter.ariaValueNow = String(kept);
    document.body.style.setProperty("--split", `${kept}%`);
  };
  splitter.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  });
  splitter.addEventListener("pointermove", (event) => {
    if (splitter.hasPointerCapture(event.pointerId)) move((100 * event.clientX) / innerWidth);
  });
  splitter.addEventListener("keydown", ({ key }) => {
    move(Number(splitter.ariaValueNow) + (key === "ArrowLeft" ? -5 : key === "ArrowRight" ? 5 : 0));
  });
}
