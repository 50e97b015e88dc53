/** One broken promise. */
export interface Fault {
  kind:
    | "not a number"
    | "fractional integer"
    | "missed bound"
    | "missed row"
    | "broken set"
    | "wrong objective"
    | "wrong row value"
    | "negative zero"
    | "noise"
    | "not optimal"
    | "better than the optimum"
    | "false bound"
    | "open gap"
    | "wrong status"
    | "lost point"
    | "ignored stop"
    | "overrun"
    | "hang"
    | "exception";
  detail: string;
}
