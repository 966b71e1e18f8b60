# What sets each service apart: its jar and its secrets. The rest is in shared.yaml.
---
apiVersion: v1
kind: Service
metadata: {name: ingest}
spec:
  selector: {app: ingest}
  ports: [{name: http, port: 8080}]
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: ingest}
spec:
  serviceName: ingest
  selector: {matchLabels: {app: ingest}}
  template:
    metadata: {labels: {app: ingest}}
    spec:
      containers:
        - name: service
          args: [ingest/quarkus-run.jar]
          env:
            - name: FORAGEWATCH_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: foragewatch, key: INGEST_DB_PASSWORD}}
            - name: FORAGEWATCH_TOKEN
              valueFrom: {secretKeyRef: {name: foragewatch, key: FORAGEWATCH_TOKEN}}
---
apiVersion: v1
kind: Service
metadata: {name: linking}
spec:
  selector: {app: linking}
  ports: [{name: http, port: 8080}]
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: linking}
spec:
  serviceName: linking
  selector: {matchLabels: {app: linking}}
  template:
    metadata: {labels: {app: linking}}
    spec:
      containers:
        - name: service
          args: [linking/quarkus-run.jar]
          env:
            - name: FORAGEWATCH_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: foragewatch, key: LINKING_DB_PASSWORD}}
---
apiVersion: v1
kind: Service
metadata: {name: fitting}
spec:
  selector: {app: fitting}
  ports: [{name: http, port: 8080}]
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: fitting}
spec:
  serviceName: fitting
  selector: {matchLabels: {app: fitting}}
  template:
    metadata: {labels: {app: fitting}}
    spec:
      containers:
        - name: service
          args: [fitting/quarkus-run.jar]
          env:
            - name: FORAGEWATCH_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: foragewatch, key: FITTING_DB_PASSWORD}}
---
apiVersion: v1
kind: Service
metadata: {name: simulation}
spec:
  selector: {app: simulation}
  ports: [{name: http, port: 8080}]
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: simulation}
spec:
  serviceName: simulation
  selector: {matchLabels: {app: simulation}}
  template:
    metadata: {labels: {app: simulation}}
    spec:
      containers:
        - name: service
          args: [simulation/quarkus-run.jar]
          env:
            - name: FORAGEWATCH_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: foragewatch, key: SIMULATION_DB_PASSWORD}}
---
apiVersion: v1
kind: Service
metadata: {name: report}
spec:
  selector: {app: report}
  ports: [{name: http, port: 8080}]
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: report}
spec:
  serviceName: report
  selector: {matchLabels: {app: report}}
  template:
    metadata: {labels: {app: report}}
    spec:
      containers:
        - name: service
          args: [report/quarkus-run.jar]
          env:
            - name: FORAGEWATCH_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: foragewatch, key: REPORT_DB_PASSWORD}}
            - name: FORAGEWATCH_TOKEN
              valueFrom: {secretKeyRef: {name: foragewatch, key: FORAGEWATCH_TOKEN}}
