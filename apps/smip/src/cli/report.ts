import { isatty } from "node:tty";
import { writeFully } from "../files/descriptors.js";
import type { Arguments } from "./arguments.js";

/** Progress begins after this long, so that a short solve shows none. */
const QUIET_SECONDS = 0.5;
const SECONDS_BETWEEN_UPDATES = { terminal: 0.1, plain: 1 };
const ERASE_LINE = "\r\x1b[K";

/** What a program says as it runs. Writes are synchronous, so that they show during a long solve. */
export class Report {
  private readonly level: string;
  private readonly descriptor: number;
  private readonly warningDescriptor: number;
  private readonly isTerminal: boolean;
  private nextUpdate: number = QUIET_SECONDS;
  private hasOpenLine: boolean = false;

  constructor(args: Arguments, descriptor: number, warningDescriptor: number = 2) {
    this.level = args.get("v") ?? "low";
    this.descriptor = descriptor;
    this.warningDescriptor = warningDescriptor;
    this.isTerminal = isatty(descriptor);
  }

  get isDetailed(): boolean {
    return this.level === "high";
  }

  say(text: string): void {
    if (this.level !== "none") this.write(this.descriptor, text);
  }

  detail(text: string): void {
    if (this.isDetailed) this.say(text);
  }

  warn(text: string): void {
    if (this.level !== "none") this.write(this.warningDescriptor, text);
  }

  /** Shown at every level. */
  error(text: string): void {
    this.write(2, text);
  }

  /** One line that is rewritten on a terminal, and a plain line each second elsewhere. */
  progress(seconds: number, describe: () => string): void {
    if (this.level === "none" || (seconds < this.nextUpdate && !this.isDetailed)) return;
    const isRewritten = this.isTerminal && !this.isDetailed;
    this.nextUpdate = seconds + SECONDS_BETWEEN_UPDATES[isRewritten ? "terminal" : "plain"];
    const text = `${seconds.toFixed(1).padStart(7)} s  ${describe()}`;
    if (isRewritten) writeFully(this.descriptor, ERASE_LINE + text);
    else this.say(text);
    this.hasOpenLine = isRewritten;
  }

  private write(descriptor: number, text: string): void {
    if (this.hasOpenLine) writeFully(this.descriptor, ERASE_LINE);
    this.hasOpenLine = false;
    writeFully(descriptor, `${text}\n`);
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function describeSize({
  rows,
  cols,
  nonzeros,
}: {
  rows: number;
  cols: number;
  nonzeros: number;
}): string {
  return `${counted(rows, "row")}, ${counted(cols, "column")}, ${counted(nonzeros, "nonzero")}`;
}

/** Without the last digits, which are rounding error. */
export function rounded(value: number, digits: number = 12): string {
  return String(Number(value.toPrecision(digits)));
}
