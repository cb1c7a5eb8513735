// A case carries no query, so what a cursor shows to a stranger is tested beside the route.
export const routes = { "GET /events/follow": async () => ({}) };
