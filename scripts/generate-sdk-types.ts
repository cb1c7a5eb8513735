import { writeFile } from "node:fs/promises";
import { generateSdkTypes, SDK_TYPES_FILE } from "./sdk-types";

await writeFile(SDK_TYPES_FILE, await generateSdkTypes());
console.log(`Wrote ${SDK_TYPES_FILE}.`);
