"""The manual's recipe for VPL, and the release workflows. `SOFTY2C` names the binary."""

import os
import pty
import re
import subprocess
import termios
from pathlib import Path
from typing import Any

import yaml

TOP = Path(__file__).parent.parent
BINARY = Path(os.environ.get("SOFTY2C", TOP / "target/debug/softy2c"))


def prepare_as_vpl(folder: Path, answer: str) -> str:
    """Runs the manual's vpl_run.sh, and returns what VPL would show as the compiler's messages."""
    manual = (TOP / "docs/teachers.md").read_text(encoding="utf-8")
    [script] = re.findall(r"```sh\n(#!/bin/sh\n.*?)```", manual, re.DOTALL)
    (folder / "answer.sy").write_text(answer, encoding="utf-8")
    path = f"{BINARY.parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["sh", "-c", script], cwd=folder, env={"PATH": path}, capture_output=True, check=False
    )
    return done.stderr.decode()


def run_on_terminal(program: Path, typed: bytes) -> bytes:
    """As VPL does: input, output and errors all share one terminal, with no echo."""
    ours, theirs = pty.openpty()
    settings = termios.tcgetattr(theirs)
    settings[3] &= ~termios.ECHO
    termios.tcsetattr(theirs, termios.TCSANOW, settings)
    os.write(ours, typed)
    subprocess.run([program], stdin=theirs, stdout=theirs, stderr=theirs, timeout=60, check=True)
    os.write(theirs, b"<end>")
    shown = b""
    while not shown.endswith(b"<end>"):
        shown += os.read(ours, 4096)
    os.close(ours)
    os.close(theirs)
    return shown.removesuffix(b"<end>")


def test_a_warning_does_not_reach_what_vpl_compares(tmp_path: Path) -> None:
    answer = 'fun int main() { int a, b, unused; read(a, b); print("%d\\n", a + b); }'
    assert "W0001" in prepare_as_vpl(tmp_path, answer)
    assert run_on_terminal(tmp_path / "vpl_execution", b"2 3\n") == b"5\r\n"


def test_an_error_leaves_vpl_nothing_to_run(tmp_path: Path) -> None:
    assert "erro[E0301]" in prepare_as_vpl(tmp_path, "fun int main() { return n; }")
    assert not (tmp_path / "vpl_execution").exists()


def jobs(workflow: str) -> dict[str, Any]:
    found: dict[str, Any] = yaml.safe_load((TOP / ".github/workflows" / workflow).read_text())[
        "jobs"
    ]
    return found


def test_a_release_is_tested_first() -> None:
    release = jobs("release.yml")
    assert {"run": "bash .ci/run"} in release[release["draft"]["needs"]]["steps"]


def test_no_job_on_a_tag_asks_for_the_pages_environment() -> None:
    both = [*jobs("release.yml").values(), *jobs("pages.yml").values()]
    conditions = [job.get("if") for job in both if "environment" in job]
    assert conditions == ["github.event_name == 'workflow_dispatch'"]
