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
