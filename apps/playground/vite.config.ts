import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; worker-src blob:; img-src data:; form-action 'none'";

/** The browser itself keeps the built page from sending anything. The development server needs a socket. */
const noNetwork: Plugin = {
  name: "no-network",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      "<title>",
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}" /><title>`,
    ),
};

// One file, so that the page also opens from a disk.
export default defineConfig({
  plugins: [viteSingleFile(), noNetwork],
  build: { modulePreload: false },
});
