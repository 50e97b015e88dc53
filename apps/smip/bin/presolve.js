#!/usr/bin/env node
import { launch } from "../dist/bundle/launch.js";

launch("presolve", new URL("../dist/bundle/presolve.js", import.meta.url));
