#!/bin/sh
set -eu

# A container cannot see another's processes, so two on one volume would each start Postgres on the same files.
# `docker exec` does not pass through here, and may share the database.
if [ -z "${DATABASE_URL:-}" ] || [ "${1:-}" = move ]; then
  mkdir -p "$BHUKTANI_DATA_DIR"
  exec 9<"$BHUKTANI_DATA_DIR"
  if ! flock --nonblock 9; then
    echo "Another container is using $BHUKTANI_DATA_DIR. Stop it, or run this inside it with \`docker compose exec\`." >&2
    exit 1
  fi
  # Node drops the descriptor when the launcher becomes the server, so this holds it for as long as that runs.
  tail --pid=$$ --sleep-interval=0.1 -f /dev/null >/dev/null 2>&1 &
fi

exec bhuktani "$@"
