// Serves the app's route handlers without a build of Next, by the same folder names.
import { newVisitor } from "./visitor";

function patternOf(file) {
  const source = file
    .replace(/^.*?\/app|\/\([^/]+\)|\/route\.tsx?$/g, "")
    .replace(/\/\[\[\.\.\.\w+\]\]|\/\[\.\.\.\w+\]/, "(?:/.*)?")
    .replace(/\[(\w+)\]/g, "(?<$1>[^/]+)");
  return new RegExp(`^${source}/?$`);
}

const ROUTES = Object.entries(
  import.meta.glob(["@/app/**/route.{ts,tsx}", "@/app/.well-known/**/route.ts"], { exhaustive: true }),
)
  .map(([file, load]) => ({ pattern: patternOf(file), load, isCatchAll: file.includes("[...") }))
  .sort((a, b) => a.isCatchAll - b.isCatchAll);

export async function serveRoutes(request) {
  const { pathname } = new URL(request.url);
  const route = ROUTES.find(({ pattern }) => pattern.test(pathname));
  const handler = (await route?.load())?.[request.method];
  if (!handler) return new Response(null, { status: route ? 405 : 404 });
  const params = Promise.resolve({ ...route.pattern.exec(pathname).groups });
  const answer = await newVisitor().run(() => handler(request, { params }));
  return answer instanceof Response
    ? answer
    : new Response(null, { status: 307, headers: { location: answer.redirect } });
}
