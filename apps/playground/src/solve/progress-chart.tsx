import {
  Chart,
  type ChartDataset,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { COLOURS } from "../picture/palette.js";
import { useTheme } from "../theme.js";
import { formatCount, formatNumber } from "../wording.js";
import type { Sample } from "../worker/solve.js";

Chart.register(LineController, LineElement, PointElement, LinearScale, Legend, Tooltip);

const SERIES = {
  lp: [{ label: "objective", key: "objective" }],
  mip: [
    { label: "incumbent", key: "objective" },
    { label: "bound", key: "bound" },
  ],
} as const;

export function ProgressChart({
  samples,
  kind,
}: {
  samples: Sample[];
  kind: keyof typeof SERIES;
}): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart<"line"> | undefined>(undefined);
  const theme = useTheme();
  const datasets = SERIES[kind].map(({ label, key }, k) => {
    const data = samples
      .filter((sample) => Number.isFinite(sample[key]))
      .map((sample) => ({ x: sample.iterations, y: sample[key] as number }));
    return {
      label,
      data,
      borderColor: COLOURS[[1, 0][k]],
      backgroundColor: "transparent",
      borderWidth: 2,
      borderDash: k === 0 ? [] : [6, 4],
      pointRadius: data.length < 30 ? 3 : 0,
      stepped: kind === "mip",
    } satisfies ChartDataset<"line">;
  });

  useEffect(() => {
    const axis = {
      type: "linear",
      ticks: { color: theme.quiet },
      grid: { color: theme.line },
    } as const;
    chart.current = new Chart(canvas.current as HTMLCanvasElement, {
      type: "line",
      data: { datasets: [] },
      options: {
        animation: false,
        maintainAspectRatio: false,
        locale: "en-US",
        color: theme.ink,
        plugins: { legend: { labels: { boxHeight: 0 } } },
        interaction: { mode: "nearest", intersect: false },
        scales: {
          x: {
            ...axis,
            min: 0,
            ticks: { ...axis.ticks, precision: 0 },
            title: { display: true, text: "simplex iterations", color: theme.quiet },
          },
          y: axis,
        },
      },
    });
    return () => chart.current?.destroy();
  }, [theme]);
  useEffect(() => {
    if (!chart.current) return;
    chart.current.data.datasets = datasets;
    chart.current.update();
  }, [samples, theme]);

  const latest = datasets.flatMap(({ label, data }) =>
    data.slice(-1).map(({ y }) => `${label} ${formatNumber(y)}`),
  );
  return (
    <figure id="progress">
      <div class="chart">
        <canvas ref={canvas} role="img" aria-label="Progress of the solve" />
      </div>
      <figcaption class="quiet">
        {[`Iteration ${formatCount(samples.at(-1)?.iterations ?? 0)}`, ...latest].join(", ")}
      </figcaption>
    </figure>
  );
}
