#!/usr/bin/env node
import { launch } from "../dist/bundle/launch.js";

launch("smip", new URL("../dist/bundle/smip.js", import.meta.url));
