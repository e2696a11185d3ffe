# Put POSTGRES_PASSWORD in .env, then: docker compose up --detach --scale worker=2. See docs/install.md.
x-loadwright: &loadwright
  build: .
  restart: unless-stopped
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Longer than Loadwright takes to finish its requests and hand its runs back.
  stop_grace_period: 30s
  # A variable that is empty counts as not set.
  environment:
    DATABASE_URL: postgresql://loadwright@postgres/loadwright
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your choice}
    LOADWRIGHT_PUBLIC_URL: ${LOADWRIGHT_PUBLIC_URL:-}
    LOADWRIGHT_OPEN_SIGN_UP: ${LOADWRIGHT_OPEN_SIGN_UP:-}
    LOADWRIGHT_TRUSTED_PROXIES: ${LOADWRIGHT_TRUSTED_PROXIES:-}
    LOADWRIGHT_CONCURRENCY: ${LOADWRIGHT_CONCURRENCY:-}
    LOADWRIGHT_SOLVE_MEMORY_MB: ${LOADWRIGHT_SOLVE_MEMORY_MB:-}
    LOADWRIGHT_DATABASE_WAIT_SECONDS: ${LOADWRIGHT_DATABASE_WAIT_SECONDS:-}
    LOADWRIGHT_LOG_LEVEL: ${LOADWRIGHT_LOG_LEVEL:-}
    LOADWRIGHT_LOG_FORMAT: ${LOADWRIGHT_LOG_FORMAT:-}
    LOADWRIGHT_METRICS_TOKEN: ${LOADWRIGHT_METRICS_TOKEN:-}
    LOADWRIGHT_OIDC_ISSUER: ${LOADWRIGHT_OIDC_ISSUER:-}
    LOADWRIGHT_OIDC_CLIENT_ID: ${LOADWRIGHT_OIDC_CLIENT_ID:-}
    LOADWRIGHT_OIDC_CLIENT_SECRET: ${LOADWRIGHT_OIDC_CLIENT_SECRET:-}
    LOADWRIGHT_OIDC_NAME: ${LOADWRIGHT_OIDC_NAME:-}
    LOADWRIGHT_OIDC_TRUST_EMAIL: ${LOADWRIGHT_OIDC_TRUST_EMAIL:-}
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:18
    shm_size: 256mb
    # Each server and worker opens up to 20 connections.
    command: ["postgres", "-c", "max_connections=300"]
    restart: unless-stopped
    environment:
      POSTGRES_USER: loadwright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your choice}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=loadwright"]
      interval: 2s
      retries: 30

  # Its health check is the image's, which asks /readyz.
  server:
    <<: *loadwright
    command: ["start", "--no-worker"]
    ports:
      - "3000:3000"

  worker:
    <<: *loadwright
    command: ["worker"]
    # A worker listens on no port. It is healthy while it can reach the database.
    healthcheck:
      test:
        - CMD
        - node
        - -e
        - new (require('pg').Client)(process.env.DATABASE_URL).connect().then((client) => client.end())
      interval: 30s
      timeout: 10s

volumes:
  database:
