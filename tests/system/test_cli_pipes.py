"""`variate sample` as a process, with a pipe or a terminal."""

import os
import pty
import signal
import subprocess
import termios

from tests.service.process import COMMAND, PATIENCE, environment, wait_for

ENDLESS = ["sample", "uniform", "-n", "1e12", "--seed", "1"]


def test_a_reader_that_leaves_ends_the_command_quietly():
    with subprocess.Popen(
        [*COMMAND, *ENDLESS], env=environment(), stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as command:
        assert command.stdout.read(10) == b'{"recipe":'
        command.stdout.close()
        assert command.stderr.read() == b""
        assert command.wait(PATIENCE) == 141


def test_a_long_job_shows_progress_and_an_interrupt_leaves_no_file(tmp_path):
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    words = [*COMMAND, *ENDLESS, "-o", str(tmp_path / "values.csv")]
    with subprocess.Popen(words, env=environment(), stderr=terminal) as command:
        os.close(terminal)
        try:
            wait_for(lambda: b"rows/s" in os.read(screen, 4096))
        finally:
            command.send_signal(signal.SIGINT)
        assert command.wait(PATIENCE) == 130
    os.close(screen)
    assert not list(tmp_path.iterdir())
