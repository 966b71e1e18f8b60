# What the five StatefulSets have in common. They keep no volume: they are StatefulSets for their pods' stable names.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: every-service
spec:
  podManagementPolicy: Parallel
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /q/metrics
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      volumes:
        - {name: scratch, emptyDir: {sizeLimit: 4Gi}}
      containers:
        - name: service
          image: foragewatch
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: foragewatch}
          env:
            - name: FORAGEWATCH_INSTANCE
              valueFrom: {fieldRef: {fieldPath: metadata.name}}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
          resources:
            requests: {cpu: 250m, memory: 768Mi}
            limits: {cpu: "2", memory: 1536Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
