#!/usr/bin/env node
import { launch } from "../dist/bundle/launch.js";

launch("simplex", new URL("../dist/bundle/simplex.js", import.meta.url));
