# The five services, against a Kafka and a PostgreSQL that you provide. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: foragewatch
resources: [services.yaml]

patches:
  - path: shared.yaml
    target: {kind: StatefulSet}

images:
  - {name: foragewatch, newName: foragewatch, newTag: 0.1.0}

replicas:
  - {name: simulation, count: 2}

configMapGenerator:
  - name: foragewatch
    literals:
      - FORAGEWATCH_DB_URL=postgresql://postgres:5432/foragewatch
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - FORAGEWATCH_INGEST_URL=http://ingest:8080
      - FORAGEWATCH_LINKING_URL=http://linking:8080
      - FORAGEWATCH_FITTING_URL=http://fitting:8080
      - FORAGEWATCH_SIMULATION_URL=http://simulation:8080
