import * as fc from "fast-check";

fc.configureGlobal({ seed: 2083, numRuns: 300 });
