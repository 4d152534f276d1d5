# A team's server. docs/server.md tells how to start it, add workers and put a TLS proxy in front.
services:
  api:
    build: .
    command: [serve, --urls, "http://0.0.0.0:5080", --json-logs]
    ports: ["${MOCAPWEB_LISTEN:-127.0.0.1:5080}:5080"]
    environment: &settings
      MOCAPWEB_POSTGRES: "Host=postgres;Database=mocapweb;Username=mocapweb;Password=${POSTGRES_PASSWORD:?Put a POSTGRES_PASSWORD in .env}"
      MOCAPWEB_REDIS: redis:6379
      MOCAPWEB_PUBLIC_URL: ${MOCAPWEB_PUBLIC_URL:-http://localhost:5080}
      MOCAPWEB_PROXIES: ${MOCAPWEB_PROXIES:-}
    volumes: ["takes:/data"]
    depends_on: &stores
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }
    healthcheck: &ready
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:5080/healthz"]
      start_period: 1m
    init: true
    stop_grace_period: 40s
    restart: unless-stopped

  worker:
    build: .
    command: [worker, --urls, "http://0.0.0.0:5080", --json-logs]
    environment: *settings
    volumes: ["takes:/data"]
    depends_on: *stores
    healthcheck: *ready
    init: true
    stop_grace_period: 40s
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: mocapweb
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put a POSTGRES_PASSWORD in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, mocapweb]
      interval: 5s
      start_period: 1m
    restart: unless-stopped

  # It only carries messages, so it keeps nothing, and no port of it is published.
  redis:
    image: redis:7.2
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
    restart: unless-stopped

volumes:
  takes:
  postgres:
