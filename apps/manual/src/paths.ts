import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The site's sources, laid out as the repository is, so that relative links hold in both. */
export const PAGES = fileURLToPath(new URL("pages", import.meta.url));
