import { listen } from "./servers";

const valuesOf = (attributes) => Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

/** An OTLP collector on loopback. `spans()` reads what came as JSON. */
export async function startCollector() {
  const posts = [];
  const server = await listen(async (request, response) => {
    posts.push({
      path: request.url,
      headers: request.headers,
      body: Buffer.concat(await request.toArray()).toString(),
    });
    response.end();
  });
  const spans = () =>
    posts
      .flatMap(({ body }) => JSON.parse(body).resourceSpans)
      .flatMap(({ resource, scopeSpans }) =>
        scopeSpans
          .flatMap((scope) => scope.spans)
          .map((span) => ({ ...span, attributes: valuesOf([...resource.attributes, ...span.attributes]) })),
      );
  return { ...server, posts, spans };
}
