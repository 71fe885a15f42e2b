"""The README's first two commands, from a fresh clone, give the values of the first release."""

import json
import os
import re
import shlex
import signal
import subprocess

from tests.service.process import ROOT, environment, free_port, wait_for
from tests.test_released_interface import FIVE_VALUES


def test_make_run_and_the_first_curl(tmp_path):
    clone, log, port = tmp_path / "variate", tmp_path / "log", free_port()
    subprocess.run(["git", "clone", "--quiet", ROOT, clone], check=True)
    curl = re.search(r"^curl .*", (clone / "README.md").read_text(encoding="utf-8"), re.M)[0]
    curl = shlex.split(curl.replace(":8000/", f":{port}/"))
    # Nothing of this checkout may help: not its sources, its kernels, nor the make that runs us.
    settings = environment(port=port, cache_dir=tmp_path / "kernels")
    clean = {k: v for k, v in settings.items() if not k.startswith(("PYTHONPATH", "MAKE"))}
    with log.open("wb") as output:
        make = subprocess.Popen(
            ["make", "run"], cwd=clone, env=clean, stdout=output, stderr=output, process_group=0
        )

    def reply():
        assert make.poll() is None, log.read_text()
        return "Ready" in log.read_text() and subprocess.check_output([*curl, "--noproxy", "*"])

    try:
        assert json.loads(wait_for(reply, 900))["values"] == FIVE_VALUES
    finally:
        if make.poll() is None:
            os.killpg(make.pid, signal.SIGTERM)
        make.wait(60)
