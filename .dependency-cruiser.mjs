// Holds server/ to its shape. See "The code" in docs/operating/architecture.md.

/** From the top. A wing imports only those after it. */
const WINGS = ["runtime", "reports", "testmode", "selling", "money", "notices", "accounts", "providers", "platform"];

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [
    ...WINGS.slice(1).map((wing, above) => ({
      name: `${wing}-imports-up`,
      comment: "To be heard by a higher wing, publish to a topic.",
      severity: /** @type {const} */ ("error"),
      from: { path: `^server/${wing}/` },
      to: { path: `^server/(${WINGS.slice(0, above + 1).join("|")})/` },
    })),
    {
      name: "outside-every-wing",
      severity: "error",
      from: {},
      to: { path: "^server/", pathNot: `^server/(${WINGS.join("|")})/` },
    },
    {
      name: "folder-cycle",
      severity: "error",
      scope: "folder",
      from: { path: "^server/[^/]+/[^/]+$" },
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: "^server/",
    exclude: "\\.test\\.ts$",
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
  },
};
