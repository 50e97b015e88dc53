import { useEffect, useState } from "preact/hooks";

/** Takes a file that is dropped or pasted anywhere on the page. Returns whether one hovers over it. */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [isHovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const take = (event: Event, data: DataTransfer | null): void => {
      setHovering(false);
      if (!data?.files[0]) return;
      event.preventDefault();
      onFile(data.files[0]);
    };
    const hover = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setHovering(true);
    };
    const options = { signal: listening.signal };
    addEventListener("dragover", hover, options);
    addEventListener("dragleave", () => setHovering(false), options);
    addEventListener("drop", (event) => take(event, event.dataTransfer), options);
    addEventListener("paste", (event) => take(event, event.clipboardData), options);
    return () => listening.abort();
  }, [onFile]);
  return isHovering;
}
