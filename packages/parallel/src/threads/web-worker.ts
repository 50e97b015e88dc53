import type { Job, Report } from "../messages.js";
import { serve } from "../serve.js";

declare const self: {
  onmessage: (event: { data: Job }) => void;
  postMessage(report: Report | undefined): void;
};

// A rejected promise raises no error in the page, so a helper says itself that it has died.
const take = serve(
  (report) => self.postMessage(report),
  () => self.postMessage(undefined),
);
self.onmessage = ({ data }): void => take(data);
