apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: variate
  labels:
    app.kubernetes.io/name: variate
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: variate
