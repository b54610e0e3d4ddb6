import { html, type Markup } from "../../tools/report/markup.ts";
import type { VariantSummary } from "../results.ts";
import { percent } from "./wording.ts";

const [LEFT, RIGHT, TOP, BOTTOM] = [50, 600, 14, 240];

/** Pass rate against the mean cost of a case; against tokens if a price is unknown, and time if they are too. */
export function plot(all: VariantSummary[]): Markup {
  const variants = all.filter(({ passRate }) => passRate !== null);
  const priced = variants.every(({ mean }) => mean.cost !== null);
  const counted = variants.every(({ mean }) => mean.tokens > 0);
  const title = priced
    ? "Cost of a case, in dollars"
    : counted
      ? "Tokens of a case (a price is unknown)"
      : "Seconds of a case (prices and tokens are unknown)";
  const costOf = ({ mean }: VariantSummary): number =>
    priced ? Number(mean.cost) : counted ? mean.tokens : mean.milliseconds / 1000;
  const step = niceStep(Math.max(0, ...variants.map(costOf)) / 3.5);
  const x = (cost: number): number => Math.round(LEFT + ((RIGHT - LEFT) * cost) / (4 * step));
  const y = (rate: number): number => Math.round(BOTTOM - (BOTTOM - TOP) * rate);

  const axes = [0, 1, 2, 3, 4].map(
    (n) => html`<line class="grid" x1="${LEFT}" x2="${RIGHT}" y1="${y(n / 4)}" y2="${y(n / 4)}"/>
<text x="${LEFT - 8}" y="${y(n / 4) + 4}" text-anchor="end">${percent(n / 4)}</text>
<text x="${x(n * step)}" y="${BOTTOM + 18}" text-anchor="middle">${Number((n * step).toPrecision(3))}</text>`,
  );
  const labelled: { x: number; y: number }[] = [];
  const marks = variants.map((variant) => {
    const [cx, cy] = [x(costOf(variant)), y(Number(variant.passRate))];
    const label = { x: cx, y: cy + 15 };
    while (labelled.some((other) => Math.abs(other.y - label.y) < 13 && Math.abs(other.x - cx) < 320))
      label.y += cy > BOTTOM - 60 ? -14 : 14;
    labelled.push(label);
    const leftward = cx > (LEFT + RIGHT) / 2;
    return html`<line class="mark" opacity="0.45" x1="${cx}" x2="${cx}" y1="${y(variant.interval[0])}" y2="${y(variant.interval[1])}"/>
<circle class="mark" cx="${cx}" cy="${cy}" r="4"/>
<text x="${cx + (leftward ? -9 : 9)}" y="${Math.min(label.y, BOTTOM - 4)}" text-anchor="${leftward ? "end" : "start"}">${variant.variant}</text>`;
  });
  return html`<svg viewBox="0 0 640 285" role="img" aria-label="Pass rate against: ${title}">${axes}${marks}
<text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 38}" text-anchor="middle">${title}</text></svg>`;
}

/** The next of 1, 2, 5, 10, 20… */
function niceStep(least: number): number {
  if (least <= 0) return 0.01;
  const unit = 10 ** Math.floor(Math.log10(least));
  return unit * ([1, 2, 5].find((factor) => factor * unit >= least) ?? 10);
}
