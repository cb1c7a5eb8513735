/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Providers' paths end in a slash, and the simulators must answer them as they are.
  skipTrailingSlashRedirect: true,
  // `npm run typecheck` does this, and a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
};

export default config;
