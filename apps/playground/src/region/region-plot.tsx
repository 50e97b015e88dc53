import { type Model, VariableKind } from "@lp/model";
import type { VNode } from "preact";
import { COLOURS } from "../picture/palette.js";
import { Swatch } from "../picture/readout.js";
import { formatNumber, nameOf } from "../wording.js";
import {
  clipped,
  edgeOf,
  frameOf,
  type HalfPlane,
  halfPlanesOf,
  isFeasible,
  multiples,
  ticks,
  type Vector,
} from "./geometry.js";

const [WIDTH, HEIGHT] = [420, 250];
const PLOT = { left: 54, right: WIDTH - 8, top: 8, bottom: HEIGHT - 38 };
const MOST_ROWS = 30;
const MOST_DOTS = 1500;

function isPlane({ matrix, sets, indicators, integrality }: Model): boolean {
  const hasHoles =
    sets?.length || indicators?.length || integrality?.some((kind) => kind > VariableKind.integer);
  return matrix.cols === 2 && matrix.rows <= MOST_ROWS && !hasHoles;
}

/** For a model of two variables: its constraints, what they leave, and the solution with the objective's line. */
export function RegionPlot({
  model,
  point: values,
}: {
  model: Model;
  point: Float64Array | undefined;
}): VNode | null {
  if (!isPlane(model)) return null;
  const point: Vector | undefined = values && [values[0], values[1]];
  const planes = halfPlanesOf(model);
  const frame = frameOf(planes, point);
  const { least, most } = frame;
  const across = (x: number): number =>
    PLOT.left + ((PLOT.right - PLOT.left) * (x - least[0])) / (most[0] - least[0]);
  const up = (y: number): number =>
    PLOT.bottom - ((PLOT.bottom - PLOT.top) * (y - least[1])) / (most[1] - least[1]);
  const path = (points: Vector[] = []): string =>
    points.map(([x, y]) => `${across(x)},${up(y)}`).join(" ");
  const region = clipped(frame, planes);
  const rows = [...new Set(planes.flatMap(({ name }) => name ?? []))];
  const colourOf = (name: string): string => COLOURS[rows.indexOf(name) % COLOURS.length];
  const level: HalfPlane | undefined = point && {
    normal: [model.cost[0], model.cost[1]],
    limit: model.cost[0] * point[0] + model.cost[1] * point[1],
  };
  const hasDots =
    model.integrality?.every(Boolean) &&
    (most[0] - least[0] + 1) * (most[1] - least[1] + 1) <= MOST_DOTS;
  const dots = hasDots
    ? multiples(least[0], most[0], 1).flatMap((x) =>
        multiples(least[1], most[1], 1).map((y): Vector => [x, y]),
      )
    : [];
  const [xName, yName] = [0, 1].map((index) => nameOf(model, { kind: "column", index }));
  const where =
    point && `${xName} = ${formatNumber(point[0], 6)}, ${yName} = ${formatNumber(point[1], 6)}`;
  return (
    <figure id="region">
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`The feasible region${where ? `, and the solution at ${where}` : ""}`}
      >
        {ticks(least[0], most[0]).map((x) => (
          <g key={x}>
            <polyline
              class="grid"
              points={path([
                [x, least[1]],
                [x, most[1]],
              ])}
            />
            <text x={across(x)} y={PLOT.bottom + 15} text-anchor="middle">
              {formatNumber(x, 6)}
            </text>
          </g>
        ))}
        {ticks(least[1], most[1]).map((y) => (
          <g key={y}>
            <polyline
              class="grid"
              points={path([
                [least[0], y],
                [most[0], y],
              ])}
            />
            <text x={PLOT.left - 5} y={up(y) + 4} text-anchor="end">
              {formatNumber(y, 6)}
            </text>
          </g>
        ))}
        <text x={(PLOT.left + PLOT.right) / 2} y={HEIGHT - 5} text-anchor="middle">
          {xName}
        </text>
        <text transform={`translate(11 ${PLOT.bottom / 2}) rotate(-90)`} text-anchor="middle">
          {yName}
        </text>
        <polygon class="feasible" points={path(region)} />
        {planes.map((plane, k) =>
          plane.name === undefined ? null : (
            <polyline
              key={k}
              class="edge"
              stroke={colourOf(plane.name)}
              points={path(edgeOf(frame, plane))}
            >
              <title>{plane.name}</title>
            </polyline>
          ),
        )}
        {dots
          .filter((dot) => isFeasible(planes, dot))
          .map(([x, y]) => (
            <circle key={`${x} ${y}`} class="whole" cx={across(x)} cy={up(y)} r={1.6} />
          ))}
        {level && <polyline class="level" points={path(edgeOf(frame, level))} />}
        {point && <circle class="optimum" cx={across(point[0])} cy={up(point[1])} r={5} />}
      </svg>
      <figcaption>
        <span>
          {region.length > 0 ? (
            <>
              <span class="swatch feasible" />
              feasible{hasDots && ", at the dots"}
            </>
          ) : (
            "Nothing is feasible."
          )}
        </span>
        {rows.map((name) => (
          <span key={name}>
            <Swatch colour={colourOf(name)} />
            <bdi>{name}</bdi>
          </span>
        ))}
        {where && <span>● {where}</span>}
        {where && <span>╌ the same objective</span>}
      </figcaption>
    </figure>
  );
}
