#!/usr/bin/env node
import { launch } from "../dist/bundle/launch.js";

launch("postsolv", new URL("../dist/bundle/postsolv.js", import.meta.url));
