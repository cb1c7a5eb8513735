# Bhuktani brings its own Node 24 and Postgres. The base needs npm, glibc, and a user named `node`.
ARG BASE=docker.io/library/node:24-bookworm-slim

FROM ${BASE} AS build
WORKDIR /opt/bhuktani
COPY . .
RUN npm run build \
 && npm prune --omit=dev --no-save --no-audit --no-fund \
 && rm -rf .next/cache \
 && chmod -R a+rX,go-w .

FROM ${BASE}
# The code stays root's, so that the server cannot change it.
COPY --from=build /opt/bhuktani /opt/bhuktani
RUN ln -s /opt/bhuktani/bin/bhuktani.mjs /usr/local/bin/bhuktani \
 && install -d -o node -g node -m 700 /data
ENV HOST=0.0.0.0 PORT=3000 BHUKTANI_DATA_DIR=/data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
# Only the database counts: a stopped worker or Auth must not take the checkout out of service.
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((r) => r.json()).then((h) => process.exit(h.database ? 0 : 1))"]
ENTRYPOINT ["/opt/bhuktani/deploy/entrypoint.sh"]
CMD ["start"]
