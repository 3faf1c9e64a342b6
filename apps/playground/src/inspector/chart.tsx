import { MAX_SAMPLES } from './use-samples.ts';

interface ChartProps {
  title: string;
  /** One or two series, on one scale that starts at zero. */
  series: readonly { label: string; values: readonly number[] }[];
  format(value: number): string;
}

const HEIGHT = 40;

export function Chart({ title, series, format }: ChartProps) {
  const peak = Math.max(1, ...series.flatMap(({ values }) => values));
  const right = MAX_SAMPLES - 1;
  return (
    <figure className="chart" aria-label={title}>
      <figcaption>
        <h3>{title}</h3>
        {series.map(({ label, values }, index) => (
          <span key={label} className={`series-${index}`}>
            <b>{format(values.at(-1) ?? 0)}</b> {label}
          </span>
        ))}
      </figcaption>
      <svg viewBox={`0 0 ${right} ${HEIGHT}`} preserveAspectRatio="none" role="img" aria-label={`Peak ${format(peak)}`}>
        {series.map(({ label, values }, index) => {
          const left = MAX_SAMPLES - values.length;
          const line = values.map((value, at) => `${left + at},${(HEIGHT * (1 - (0.7 * value) / peak)).toFixed(1)}`);
          return (
            <g key={label} className={`series-${index}`}>
              <polygon points={`${left},${HEIGHT} ${line.join(' ')} ${right},${HEIGHT}`} />
              <polyline points={line.join(' ')} />
            </g>
          );
        })}
      </svg>
      <small>peak {format(peak)}</small>
    </figure>
  );
}
