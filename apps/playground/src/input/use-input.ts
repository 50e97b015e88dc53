import type { Model, Warning } from "@lp/model";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../wording.js";
import { Job } from "../worker/job.js";
import type { Fault, Opened } from "../worker/open-model.js";
import { EXAMPLES } from "./examples.js";
import { takeLinkedFile } from "./link.js";
import { keep, loadKept } from "./storage.js";

export const TYPED = "your text";
const TYPING_MILLISECONDS = 400;

interface State {
  /** Where the text came from. */
  source: string;
  /** Empty for a file that is binary or too large to edit. */
  text: string;
  /** The last text that was typed. */
  typed: string;
  /** That of the text, if it can be read. `serial` counts the models. */
  model?: Model | undefined;
  serial: number;
  warnings: Warning[];
  fault?: (Fault & { source: string }) | undefined;
  isReading: boolean;
}

export interface Input extends State {
  open(source: string, content: BlobPart): void;
  type(text: string): void;
  /** The model of the text as it is now, without waiting for a pause in the typing. */
  latest(): Promise<Model | undefined>;
}

export function useInput(): Input {
  const [kept] = useState(loadKept);
  const [state, setState] = useState<State>({
    source: "",
    text: "",
    typed: kept?.typed ?? "",
    serial: 0,
    warnings: [],
    isReading: true,
  });
  // Handlers run between renders, and must see each other's changes.
  const now = useRef(state);
  const reading = useRef<{ job?: Job<Opened>; done?: Promise<void>; timer?: number }>({});
  const update = (change: Partial<State>): void => {
    now.current = { ...now.current, ...change };
    const { source, text, typed } = now.current;
    if (change.text !== undefined) keep({ source, text, typed });
    setState(now.current);
  };
  const abandon = (): void => {
    reading.current.job?.cancel();
    clearTimeout(reading.current.timer);
    reading.current = {};
  };

  /** With `isInEditor`, the text is there already and stays as it is. */
  function read(source: string, content: BlobPart, isInEditor: boolean): void {
    abandon();
    const job = new Job<Opened>(async (service) => await service.openModel(new Blob([content])));
    const take = (opened: Opened): void => {
      const shown = isInEditor ? {} : { source, text: opened.text };
      if ("model" in opened) {
        const { model, warnings } = opened;
        update({
          ...shown,
          model,
          warnings,
          serial: now.current.serial + 1,
          fault: undefined,
          isReading: false,
        });
        return;
      }
      // A file that has no text to mend leaves the last model in its place.
      const isMendable = isInEditor || opened.text !== "";
      update({
        ...(isMendable && { ...shown, model: undefined, warnings: [] }),
        fault: { ...opened.fault, source },
        isReading: false,
      });
    };
    update({ isReading: true });
    const done = job.result
      .catch((error): Opened => ({ fault: { reason: messageOf(error) }, text: "" }))
      .then(take);
    reading.current = { job, done };
  }

  const open = (source: string, content: BlobPart): void => read(source, content, false);
  function type(text: string): void {
    abandon();
    update({ source: TYPED, text, typed: text, isReading: true });
    reading.current = { timer: setTimeout(() => read(TYPED, text, true), TYPING_MILLISECONDS) };
  }
  async function latest(): Promise<Model | undefined> {
    if (reading.current.timer !== undefined) read(TYPED, now.current.text, true);
    await reading.current.done;
    return now.current.model;
  }

  useEffect(() => {
    const openLink = (): boolean => {
      const file = takeLinkedFile();
      if (file) open("the link", file);
      return file !== undefined;
    };
    const [[first, example]] = Object.entries(EXAMPLES);
    if (!openLink()) {
      if (kept?.text) open(kept.source, kept.text);
      else open(first, example());
    }
    addEventListener("hashchange", openLink);
    return () => removeEventListener("hashchange", openLink);
  }, []);
  return { ...state, open, type, latest };
}
