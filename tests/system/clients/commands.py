"""Runs programs that use the clients."""

import os
import subprocess
import sys

from tests.service.process import ROOT

PYTHON_CLIENT = ROOT / "clients" / "python"
TYPESCRIPT = ROOT / "clients" / "typescript"


def run(*command, cwd=None, **variables):
    """What `command` prints. It can import the Python client, and nothing else of this checkout."""
    env = os.environ | {"PYTHONPATH": str(PYTHON_CLIENT), "no_proxy": "127.0.0.1"} | variables
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def python(code, **variables):
    return run(sys.executable, "-c", code, **variables)


def tsc(*arguments):
    return run(TYPESCRIPT / "node_modules" / ".bin" / "tsc", *arguments, cwd=TYPESCRIPT)
