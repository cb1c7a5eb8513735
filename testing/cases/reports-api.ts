export const routes = {
  "GET /reports/summary": async () => ({}),
};
