# A server, two workers, PostgreSQL and Qdrant. docs/operating.md says how to use it.
x-specmill: &specmill
  build: .
  init: true
  restart: unless-stopped
  # Longer than the 25 seconds for which a worker drains.
  stop_grace_period: 40s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    postgres: { condition: service_healthy }
    qdrant: { condition: service_started }

x-environment: &environment
  SPECMILL_DATABASE_URL: postgres://specmill:${POSTGRES_PASSWORD:?set it in .env}@postgres/specmill
  SPECMILL_QDRANT_URL: http://qdrant:6333
  SPECMILL_MODEL: ${SPECMILL_MODEL:-}
  OPENAI_API_KEY: ${OPENAI_API_KEY:-}
  ANTHROPIC_API_KEY: ${ANTHROPIC_API_KEY:-}

services:
  server:
    <<: *specmill
    ports: ["127.0.0.1:7420:7420"]
    environment:
      <<: *environment
      SPECMILL_TOKEN: ${SPECMILL_TOKEN:?set it in .env}
      SPECMILL_SCOPE_TOKENS: ${SPECMILL_SCOPE_TOKENS:-}
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:7420/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 10s

  worker:
    <<: *specmill
    command: [worker]
    environment: *environment
    mem_limit: 4g
    deploy: { replicas: 2 }

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: specmill
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, specmill]
      interval: 5s

  qdrant:
    image: qdrant/qdrant:v1.18.0
    restart: unless-stopped
    volumes: ["qdrant:/qdrant/storage"]

volumes:
  postgres:
  qdrant:
