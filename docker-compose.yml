# Kafka, PostgreSQL and the five services on one host. See docs/deployment.md.
#   (umask 077 && deploy/container/new-secrets > .env)
#   docker compose build report && docker compose up -d

x-service: &service
  image: foragewatch:0.1.0
  restart: unless-stopped
  read_only: true
  # On disk, since uploads are spooled here.
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1536m
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}
  healthcheck:
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200'
    interval: 10s
    start_period: 2m

x-servers: &servers
  FORAGEWATCH_DB_URL: postgresql://postgres:5432/foragewatch
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092

# A variable with no value here is passed on if .env or the shell sets it, and otherwise keeps its default.
x-access: &access
  FORAGEWATCH_TOKEN: ${FORAGEWATCH_TOKEN:?make .env with deploy/container/new-secrets}
  FORAGEWATCH_WEBHOOK_HOSTS:
  FORAGEWATCH_PUBLIC_READING: ${FORAGEWATCH_PUBLIC_READING:-false}
  FORAGEWATCH_MAX_UPLOAD_BYTES:
  FORAGEWATCH_MAX_WRITES_PER_SECOND:

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data"]
    # On loopback alone: whoever reaches it may change every dataset.
    ports: ["127.0.0.1:${FORAGEWATCH_KAFKA_PORT:-9094}:9094"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,PUBLISHED://:9094,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092,PUBLISHED://127.0.0.1:${FORAGEWATCH_KAFKA_PORT:-9094}
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,PUBLISHED:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_NUM_PARTITIONS: "4"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      # With no replica, only the disk makes an acknowledged record durable.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
    healthcheck:
      test: [CMD, bash, -c, ": < /dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 1m

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/container/roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
    environment:
      POSTGRES_DB: foragewatch
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      INGEST_DB_PASSWORD: ${INGEST_DB_PASSWORD:?}
      LINKING_DB_PASSWORD: ${LINKING_DB_PASSWORD:?}
      FITTING_DB_PASSWORD: ${FITTING_DB_PASSWORD:?}
      SIMULATION_DB_PASSWORD: ${SIMULATION_DB_PASSWORD:?}
      REPORT_DB_PASSWORD: ${REPORT_DB_PASSWORD:?}
    healthcheck:
      # Over TCP, which is off while the roles are being made.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres]
      interval: 5s
      start_period: 1m

  ingest:
    <<: *service
    command: [ingest/quarkus-run.jar]
    environment:
      <<: [*servers, *access]
      FORAGEWATCH_DB_PASSWORD: ${INGEST_DB_PASSWORD}
      FORAGEWATCH_MAX_SERIES_ROWS:
      FORAGEWATCH_MAX_WORK_SECONDS:
      FORAGEWATCH_MAX_QUEUED_ANALYSES:
      FORAGEWATCH_AGENCY_URL:
      FORAGEWATCH_OIDC_ISSUER:
      FORAGEWATCH_OIDC_AUDIENCE:
      FORAGEWATCH_OIDC_ROLES_CLAIM:

  linking:
    <<: *service
    command: [linking/quarkus-run.jar]
    environment:
      <<: *servers
      FORAGEWATCH_DB_PASSWORD: ${LINKING_DB_PASSWORD}
      FORAGEWATCH_STREAM_TURN:

  fitting:
    <<: *service
    command: [fitting/quarkus-run.jar]
    environment:
      <<: *servers
      FORAGEWATCH_DB_PASSWORD: ${FITTING_DB_PASSWORD}

  simulation:
    <<: *service
    command: [simulation/quarkus-run.jar]
    environment:
      <<: *servers
      FORAGEWATCH_DB_PASSWORD: ${SIMULATION_DB_PASSWORD}

  report:
    <<: *service
    build: {context: ., dockerfile: deploy/container/Dockerfile}
    command: [report/quarkus-run.jar]
    ports: ["127.0.0.1:${FORAGEWATCH_PORT:-8080}:8080"]
    environment:
      <<: [*servers, *access]
      FORAGEWATCH_DB_PASSWORD: ${REPORT_DB_PASSWORD}
      FORAGEWATCH_INGEST_URL: http://ingest:8080
      FORAGEWATCH_LINKING_URL: http://linking:8080
      FORAGEWATCH_FITTING_URL: http://fitting:8080
      FORAGEWATCH_SIMULATION_URL: http://simulation:8080

volumes:
  kafka:
  postgres:
