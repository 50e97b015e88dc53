import { useEffect, useState } from "preact/hooks";

/** The style sheet's colours, for what is drawn on a canvas. */
export type Theme = Record<"paper" | "ink" | "quiet" | "line", string>;

function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  // A canvas spells every colour as #rrggbb, however the minifier has shortened it.
  const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  const read = (name: string): string => {
    context.fillStyle = style.getPropertyValue(`--${name}`);
    return context.fillStyle;
  };
  return { paper: read("paper"), ink: read("ink"), quiet: read("quiet"), line: read("line") };
}

export function useTheme(): Theme {
  const [theme, setTheme] = useState(readTheme);
  useEffect(() => {
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    const update = (): void => setTheme(readTheme());
    scheme.addEventListener("change", update);
    return () => scheme.removeEventListener("change", update);
  }, []);
  return theme;
}
