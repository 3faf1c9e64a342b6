import { element, section, setText } from '../dom.ts';
import { MAX_SAMPLES, type Sample, type Traffic } from '../traffic.ts';
import type { Pane } from '../types.ts';
import { formatBytes } from '../values.ts';

const HEIGHT = 40;

/** Charts of the round trip and of the traffic. */
export function networkPane(traffic: Traffic): Pane {
  const charts = [
    chart(traffic, 'Round trip', { rttMs: '' }, (ms) => `${Math.round(ms)} ms`),
    chart(traffic, 'Bytes a second', { received: 'in', sent: 'out' }, formatBytes),
  ];
  return {
    element: section('Network', ...charts.map((each) => each.element)),
    refresh() {
      for (const each of charts) each.refresh();
    },
  };
}

function svg(tag: string, attributes: Record<string, string>): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

/** One or two series, on one scale that starts at zero. */
function chart(
  traffic: Traffic,
  title: string,
  labels: Partial<Record<keyof Sample, string>>,
  format: (value: number) => string,
): Pane {
  const plot = svg('svg', { viewBox: `0 0 ${MAX_SAMPLES - 1} ${HEIGHT}`, preserveAspectRatio: 'none' });
  const caption = element('figcaption', {}, element('span', {}, title));
  const peakLabel = element('small');
  const series = Object.entries(labels).map(([field, label], index) => {
    const style = { class: `series-${index}` };
    const [line, latest] = [svg('polyline', style), element('b')];
    plot.append(line);
    caption.append(element('span', style, latest, ` ${label}`));
    return { field: field as keyof Sample, line, latest };
  });

  return {
    element: element('figure', { 'aria-label': title }, caption, plot, peakLabel),
    refresh() {
      const { samples } = traffic;
      const peak = Math.max(1, ...series.flatMap(({ field }) => samples.map((sample) => sample[field])));
      const left = MAX_SAMPLES - samples.length;
      setText(peakLabel, `peak ${format(peak)}`);
      for (const { field, line, latest } of series) {
        const heightOf = (sample: Sample): string => (HEIGHT * (0.97 - (0.65 * sample[field]) / peak)).toFixed(1);
        line.setAttribute('points', samples.map((sample, at) => `${left + at},${heightOf(sample)}`).join(' '));
        setText(latest, format(samples.at(-1)?.[field] ?? 0));
      }
    },
  };
}
