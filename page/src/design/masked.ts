/** An entity, the start of a tag, an underscore that could open emphasis, and a mask that is there already. */
const MEANINGFUL = /#(\d{1,7});|(?<!<)<(?=[a-z/!])|(?<![\p{L}\p{N}_]|^\s*namespace _*)_+|[\uE000-\uF8FF]/gimu;
const FIRST_MASK = 0xe000;

/**
 * In labels of plain SVG, Mermaid leaves entities undecoded and reads the rest as Markdown. So it is given
 * private-use characters in their place, and `unmask` puts the true ones into what it drew.
 */
export function masked(source: string): { source: string; unmask(svg: string): string } {
  const points: number[] = [];
  const maskOf = (point: number): string => {
    if (!points.includes(point)) points.push(point);
    return String.fromCharCode(FIRST_MASK + points.indexOf(point));
  };
  return {
    source: source.replace(MEANINGFUL, (found, point?: string) =>
      point ? maskOf(Number(point)) : maskOf(found.charCodeAt(0)).repeat(found.length),
    ),
    unmask: (svg) =>
      svg.replace(/[\uE000-\uF8FF]/g, (mask) => `&#${points[mask.charCodeAt(0) - FIRST_MASK]};`),
  };
}
