apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - deployment.yaml
  - service.yaml
  - autoscaler.yaml
  - disruption-budget.yaml

# Point this at the registry that you pushed the image to.
images:
  - name: variate
    newName: variate
    newTag: 0.2.0

# Any setting of docs/reference/settings.md. A change renames the ConfigMap, which rolls the pods.
configMapGenerator:
  - name: variate
    literals:
      # Pods are the unit of scaling. The default would count the node's CPUs, not the pod's.
      - VARIATE_THREADS=2
      # Time for the removal of a stopping pod to reach every node and ingress.
      - VARIATE_DRAIN_DELAY=5
      - VARIATE_DRAIN_TIMEOUT=25
