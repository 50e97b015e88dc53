import { writeFileSync } from "node:fs";
import { type EChartsOption, init } from "echarts";
import { userPath } from "./models.js";

/** Okabe and Ito's colours, which stay distinct with colour blindness. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9"];

export function writeChart(
  path: string,
  option: EChartsOption,
  width: number,
  height: number,
): void {
  const chart = init(null, null, { renderer: "svg", ssr: true, width, height });
  chart.setOption({ animation: false, backgroundColor: "#fff", color: COLOURS, ...option });
  writeFileSync(userPath(path), `${chart.renderToSVGString()}\n`);
  chart.dispose();
}

/** Dolan and Moré's performance profile. `times` holds for each model each solver's, infinite for a failure. */
export function writeProfileChart(path: string, solvers: string[], times: number[][]): void {
  const widest = 16;
  const series = solvers.map((name, k) => {
    const ratios = times
      .map((row) => row[k] / Math.min(...row))
      .filter((ratio) => ratio <= widest)
      .sort((first, second) => first - second);
    const point = (ratio: number): number[] => [
      Number(ratio.toFixed(2)),
      Math.round((100 * ratios.filter((each) => each <= ratio).length) / times.length),
    ];
    const lineStyle = {
      type: (["solid", "dashed", "dotted", [8, 3, 2, 3]] as const)[k % 4] as "solid",
    };
    return {
      name,
      type: "line",
      step: "end",
      showSymbol: false,
      lineStyle,
      data: [1, ...ratios, widest].map(point),
    } as const;
  });
  writeChart(
    path,
    {
      legend: { top: 4 },
      grid: { left: 60, right: 20, top: 36, bottom: 50 },
      xAxis: {
        type: "log",
        logBase: 2,
        min: 1,
        max: widest,
        name: "time over the fastest solver's",
        nameLocation: "middle",
        nameGap: 28,
      },
      yAxis: {
        min: 0,
        max: 100,
        name: "models solved within it, %",
        nameLocation: "middle",
        nameGap: 36,
      },
      series: series.map((line) => ({ ...line, data: [...line.data] })),
    },
    640,
    360,
  );
}
