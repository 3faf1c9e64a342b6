import type { Comparison } from '../run.ts';
import { MEASURES } from './sections.ts';

const LABEL_WIDTH = 100;
const PANEL_WIDTH = 190;
const TOP = 78;
const ROW_HEIGHT = 24;
/** Pixels for each doubling. Bars stop at a sixteenth and at sixteen times; their labels are exact. */
const DOUBLING = 21;
const MAX_DOUBLINGS = 4;

function text(x: number, y: number, anchor: string, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}"${attributes}>${content}</text>`;
}

/** An SVG of Baton's ratios to Colyseus: one panel a measure, with bars to the left of parity where Baton uses less. */
export function chart(comparisons: readonly Comparison[]): string {
  const width = LABEL_WIDTH + MEASURES.length * PANEL_WIDTH;
  const bottom = TOP + comparisons.length * ROW_HEIGHT;
  const rowY = (row: number): number => TOP + row * ROW_HEIGHT;
  const parts = [
    `<title>Baton's bytes and CPU as a ratio to Colyseus's, by workload</title>`,
    `<rect width="100%" height="100%" rx="6" fill="#fff"/>`,
    text(14, 24, 'start', 'Baton ÷ Colyseus', ' font-size="15" font-weight="600"'),
    text(
      14,
      43,
      'start',
      'Log scale. Blue, to the left: Baton uses less. Orange, to the right: Baton uses more.',
      ' fill="#59636e"',
    ),
    ...comparisons.map(({ workload }, row) => text(14, rowY(row) + 16, 'start', workload)),
  ];
  MEASURES.forEach(([measure, name], panel) => {
    const parity = LABEL_WIDTH + (panel + 0.5) * PANEL_WIDTH;
    parts.push(text(parity, TOP - 8, 'middle', name, ' font-weight="600"'));
    comparisons.forEach(({ baton, colyseus }, row) => {
      const ratio = baton[measure] / colyseus[measure];
      const length = Math.round(Math.min(Math.abs(Math.log2(ratio)), MAX_DOUBLINGS) * DOUBLING);
      const wins = ratio <= 1;
      parts.push(
        `<rect x="${wins ? parity - length : parity}" y="${rowY(row) + 4}" width="${length}" height="16" fill="${wins ? '#2f6fd0' : '#d9730d'}"/>`,
        text(parity + (wins ? 6 : -6), rowY(row) + 16, wins ? 'start' : 'end', ratio.toFixed(2)),
      );
    });
    parts.push(`<path d="M${parity} ${TOP}V${bottom}" stroke="#59636e"/>`);
  });
  const frame = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 12}" role="img"`;
  return `<svg ${frame} font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">\n${parts.join('\n')}\n</svg>\n`;
}
