# POSTGRES_PASSWORD=… docker compose up --scale worker=2
x-loadwright: &loadwright
  build: .
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://loadwright@postgres/loadwright
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your choice}
    LOADWRIGHT_PUBLIC_URL: ${LOADWRIGHT_PUBLIC_URL:-}
    LOADWRIGHT_OPEN_SIGN_UP: ${LOADWRIGHT_OPEN_SIGN_UP:-}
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

  server:
    <<: *loadwright
    command: ["start", "--host", "0.0.0.0", "--no-worker"]
    ports:
      - "3000:3000"
    healthcheck:
      test: ["CMD", "node", "-e", "fetch('http://127.0.0.1:3000/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s
      start_period: 30s

  worker:
    <<: *loadwright
    command: ["worker"]

volumes:
  database:
