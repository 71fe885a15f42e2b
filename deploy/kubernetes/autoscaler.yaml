apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: variate
  labels:
    app.kubernetes.io/name: variate
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: variate
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
