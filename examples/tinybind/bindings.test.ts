import { testLanes } from "bindcheck/vitest";
import config from "./bindcheck.config.js";

testLanes(config);
