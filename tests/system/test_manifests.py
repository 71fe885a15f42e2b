"""The Kubernetes and Compose files, as far as they can be checked without running them."""

import os
import re
import socket
import subprocess
import sys
import tomllib

import kubernetes_validate
import pytest
import yaml

from tests.service.process import ROOT
from tests.system.gateway import CONFIGURATION, REPLICA_ADDRESS
from variate_service.settings import DEFAULT_PORT, Settings, variable

COMPOSE = ROOT / "deploy" / "compose" / "compose.yaml"
DOCKERFILE = (ROOT / "Dockerfile").read_text()
IMAGE = "variate:" + tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
# The oldest release that the docs promise, and a recent one.
RELEASES = ("1.32", "1.37")
SETTINGS = {variable(name): name for name in Settings.model_fields}


@pytest.fixture(scope="module")
def objects(tmp_path_factory):
    # Some builds of kubectl ask the current cluster for its version. Here that is a closed port.
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        server = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        nowhere = {
            "clusters": [{"name": "none", "cluster": {"server": server}}],
            "contexts": [{"name": "none", "context": {"cluster": "none"}}],
            "current-context": "none",
        }
        config = tmp_path_factory.mktemp("kube") / "config"
        config.write_text(yaml.safe_dump(nowhere))
        command = ("kubectl", "kustomize", ROOT / "deploy" / "kubernetes")
        text = subprocess.check_output(command, env=os.environ | {"KUBECONFIG": str(config)})
    return {found["kind"]: found for found in yaml.safe_load_all(text)}


@pytest.fixture
def pod(objects):
    return objects["Deployment"]["spec"]["template"]["spec"]


@pytest.mark.parametrize("release", RELEASES)
def test_every_object_fits_its_schema(objects, release):
    kinds = {"ConfigMap", "Deployment", "HorizontalPodAutoscaler", "PodDisruptionBudget", "Service"}
    assert set(objects) == kinds
    for found in objects.values():
        kubernetes_validate.validate(found, release, strict=True)
    with pytest.raises(kubernetes_validate.ValidationError):
        kubernetes_validate.validate({**objects["Service"], "spek": {}}, release, strict=True)


def test_the_objects_refer_to_each_other(objects, pod):
    deployment, [container] = objects["Deployment"], pod["containers"]
    labels = deployment["spec"]["template"]["metadata"]["labels"]
    assert objects["Service"]["spec"]["selector"] == labels
    assert objects["PodDisruptionBudget"]["spec"]["selector"] == {"matchLabels": labels}
    target = objects["HorizontalPodAutoscaler"]["spec"]["scaleTargetRef"]
    assert target["name"] == deployment["metadata"]["name"]
    assert (
        container["envFrom"][0]["configMapRef"]["name"] == objects["ConfigMap"]["metadata"]["name"]
    )
    [port] = container["ports"]
    assert objects["Service"]["spec"]["ports"][0]["targetPort"] == port["name"]
    assert f"EXPOSE {port['containerPort']}\n" in DOCKERFILE
    assert port["containerPort"] == DEFAULT_PORT
    assert container["image"] == IMAGE


def test_the_pod_meets_the_restricted_standard(pod):
    [container] = pod["containers"]
    context = pod["securityContext"] | container["securityContext"]
    assert context["runAsNonRoot"]
    assert f"USER {context['runAsUser']}:{context['runAsGroup']}\n" in DOCKERFILE
    assert context["seccompProfile"] == {"type": "RuntimeDefault"}
    assert context["capabilities"] == {"drop": ["ALL"]}
    assert (context["allowPrivilegeEscalation"], context["readOnlyRootFilesystem"]) == (False, True)
    assert all(set(volume) == {"name", "emptyDir"} for volume in pod["volumes"])


def test_a_pod_has_time_to_drain(objects, pod):
    settings = Settings(**{SETTINGS[name]: x for name, x in objects["ConfigMap"]["data"].items()})
    assert pod["terminationGracePeriodSeconds"] > settings.drain_delay + settings.drain_timeout


def test_the_compose_file_fits_the_compose_specification():
    checker = (sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec")
    subprocess.run([*checker, COMPOSE], check=True)


def test_compose_nginx_and_the_service_agree():
    services = yaml.safe_load(COMPOSE.read_text())["services"].values()
    replicas = [one for one in services if one["image"] == IMAGE]
    addresses = [f"{one['networks']['default']['ipv4_address']}:8000" for one in replicas]
    assert addresses == REPLICA_ADDRESS.findall(CONFIGURATION)
    defaults = Settings.model_construct()
    for replica in replicas:
        assert set(replica["environment"]) <= set(SETTINGS)
        grace = int(replica["stop_grace_period"].removesuffix("s"))
        assert grace > defaults.drain_delay + defaults.drain_timeout
    [idle] = re.findall(r"keepalive_timeout (\d+)s", CONFIGURATION)
    assert int(idle) < defaults.keep_alive_timeout
