// Places the steps of a tree as a paper does: a bar spans its conclusion and its premises' own
// conclusions, and neighbours move together until some row of theirs would touch.

const BETWEEN_PREMISES = 26;

export interface Box {
  /** The widths of the formula, and of the rule's name beside the bar. */
  width: number;
  labelWidth: number;
  premises: Box[];
  /** The middle of the formula, and the row counted up from the conclusion's. */
  x: number;
  row: number;
  barWidth: number;
}

type Extent = [left: number, right: number];

/** Fills in the places of boxes that are listed conclusions first, and gives the size of the whole. */
export function layOut(boxes: Box[]): { width: number; rows: number } {
  // For each subtree, what each of its rows covers, measured from the middle of its conclusion.
  const outlines = new Map<Box, Extent[]>();
  let outline: Extent[] = [];
  for (const box of boxes.toReversed()) {
    let above: Extent[] = [];
    for (const premise of box.premises) {
      const next = outlines.get(premise) ?? [];
      outlines.delete(premise);
      premise.x = clearance(above, next);
      above = merged(above, shifted(next, premise.x));
    }
    const first = box.premises[0];
    const last = box.premises.at(-1);
    const left = first ? first.x - first.width / 2 : 0;
    const right = last ? last.x + last.width / 2 : 0;
    const middle = (left + right) / 2;
    box.premises.forEach((premise) => (premise.x -= middle));
    box.barWidth = Math.max(box.width, right - left);
    // The name is level with the bar, so it reaches into the rows on both sides.
    const bar: Extent = [-box.barWidth / 2, box.barWidth / 2 + box.labelWidth];
    outline = [bar, ...merged(shifted(above, -middle), box.labelWidth > 0 ? [bar] : [])];
    outlines.set(box, outline);
  }
  const left = Math.min(...outline.map((extent) => extent[0]));
  if (boxes[0]) boxes[0].x = -left;
  for (const box of boxes) {
    for (const premise of box.premises) {
      premise.x += box.x;
      premise.row = box.row + 1;
    }
  }
  return {
    width: Math.max(...outline.map((extent) => extent[1])) - left,
    rows: Math.max(...boxes.map((box) => box.row)) + 1,
  };
}

function clearance(left: Extent[], right: Extent[]): number {
  return right.reduce((most, extent, row) => {
    const beside = left[row];
    return beside ? Math.max(most, beside[1] - extent[0] + BETWEEN_PREMISES) : most;
  }, 0);
}

function shifted(outline: Extent[], by: number): Extent[] {
  return outline.map(([left, right]) => [left + by, right + by]);
}

function merged(one: Extent[], other: Extent[]): Extent[] {
  const [longer, shorter] = one.length > other.length ? [one, other] : [other, one];
  return longer.map((extent, row) => {
    const [left, right] = shorter[row] ?? extent;
    return [Math.min(left, extent[0]), Math.max(right, extent[1])];
  });
}
