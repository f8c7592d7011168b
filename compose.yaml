# A server, a worker, PostgreSQL and Redis. The settings go in .env: see docs/hosting/production.md.
x-markethall: &markethall
  build: .
  env_file: .env
  environment:
    DATABASE_URL: postgres://markethall:${POSTGRES_PASSWORD:?Set it in .env}@postgres/markethall
    REDIS_URL: redis://redis:6379
  volumes: ["data:/data"]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  restart: unless-stopped
  stop_grace_period: 30s

services:
  server:
    <<: *markethall
    command: start --role server
    ports: ["127.0.0.1:9000:9000"]

  worker:
    <<: *markethall
    command: start --role worker

  postgres:
    image: postgres:16
    environment:
      POSTGRES_USER: markethall
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username markethall
      interval: 5s
    restart: unless-stopped

  redis:
    image: redis:7
    command: redis-server --appendonly yes
    volumes: ["redis:/data"]
    healthcheck:
      test: redis-cli ping
      interval: 5s
    restart: unless-stopped

volumes:
  data:
  postgres:
  redis:
