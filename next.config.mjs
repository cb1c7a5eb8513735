/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // `npm run typecheck` does this, and a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
};

export default config;
