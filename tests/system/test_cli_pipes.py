"""`variate sample` as a process, with a pipe or a terminal."""

import os
import pty
import select
import signal
import subprocess
import termios
from contextlib import contextmanager

from tests.service.process import COMMAND, PATIENCE, environment, wait_for


@contextmanager
def endless_job(*options, **streams):
    """Killed on the way out, so that a failing test neither hangs nor fills the disk."""
    words = [*COMMAND, "sample", "uniform", "-n", "1e12", "--seed", "1", *options]
    with subprocess.Popen(words, env=environment(), **streams) as command:
        try:
            yield command
        finally:
            command.kill()


def shown_on(screen):
    ready, _, _ = select.select([screen], [], [], 0)
    return os.read(screen, 4096) if ready else b""


def test_a_reader_that_leaves_ends_the_command_quietly():
    with endless_job(stdout=subprocess.PIPE, stderr=subprocess.PIPE) as command:
        assert command.stdout.read(10) == b'{"recipe":'
        command.stdout.close()
        assert command.wait(PATIENCE) == 141
        assert command.stderr.read() == b""


def test_a_long_job_shows_progress_and_an_interrupt_leaves_no_file(tmp_path):
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    with endless_job("-o", str(tmp_path / "values.csv"), stderr=terminal) as command:
        os.close(terminal)
        wait_for(lambda: b"rows/s" in shown_on(screen))
        command.send_signal(signal.SIGINT)
        assert command.wait(PATIENCE) == 130
    os.close(screen)
    assert not list(tmp_path.iterdir())
