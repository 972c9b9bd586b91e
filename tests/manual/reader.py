"""Follows a page of the manual from the top, as a reader would, in the current folder.

`sh` blocks are run. A `text` block is part of the last command's output. A `diff` is applied, and
YAML, CSV or Python that starts with its file's name in a comment is saved. Any other YAML is a fragment.
"""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from epdpress.cli import cli
from support import ROOT, run, write

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")])


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def follow(page, fragments=()):
    """Each of `fragments` is given the next fragment's text, and must try it."""
    fragments, done = list(fragments), None
    for kind, text in blocks(page):
        if kind == "text":
            _is_printed(text, done)
            done = None
            continue
        _went_well(done)
        done = None
        if kind == "sh":
            for words, status in _commands(text):
                _went_well(done)
                done = (result := _command(words)) and (words, result, status)
        elif kind == "diff":
            _apply(text)
        elif name := re.match(r"# (\S+\.(?:yaml|py))\n", text):
            write(Path(name[1]), text)
        elif name := re.match(r"# (\S+\.csv)\n", text):
            write(Path(name[1]), text.removeprefix(name[0]))
        elif kind == "python":
            exec(text, {})
        elif kind != "css":
            assert fragments, f"nothing tries this {kind} block:\n{text}"
            fragments.pop(0)(text)
    _went_well(done)
    assert not fragments


def _went_well(done):
    if done:
        words, result, status = done
        allowed = [int(status[1])] if status else [0, 1] if "check" in words else [0]
        assert result.exit_code in allowed, (words, result.stderr)


def _is_printed(text, done):
    printed = " ".join((done[1].stdout + done[1].stderr).split())
    for line in text.replace("─", "").splitlines():
        assert " ".join(line.split()) in printed


def _commands(text):
    for line in text.splitlines():
        for command in line.split("&&"):
            if words := shlex.split(command, comments=True):
                words = [str(Path(word).expanduser()) if word.startswith("~") else word for word in words]
                yield words, re.search(r"# exits with (\d)", command)


def _command(words):
    while "=" in words[0]:
        words = words[1:]
    program, *arguments = words
    if program == "epdpress" and "serve" in arguments:
        # It never ends. tests/publish/test_site_server.py runs it.
        given = cli.get_command(None, "serve").make_context(
            "serve", arguments[arguments.index("serve") + 1 :]
        )
        assert given.params["path"].is_dir()
    elif program == "epdpress":
        return run(*arguments)
    elif program == "cd":
        os.chdir(*arguments)
    elif program == "cp":
        shutil.copy(*arguments)
    elif program == "export":
        name, value = arguments[0].split("=")
        os.environ[name] = str(Path(value).expanduser())
    elif program == "git":
        who = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
        subprocess.run(["git", *who, *arguments], check=True, capture_output=True)
    else:
        # Installs, benchmarks and derivations have tests of their own, or take minutes.
        assert program in ("pip", "pytest", "python"), words
        assert all((ROOT / word).is_file() for word in arguments if word.endswith(".py")), words
    return None


def _apply(diff):
    head = diff.splitlines()[0]
    path = Path(head.removeprefix("--- "))
    text = path.read_text(encoding="utf-8")
    # Each hunk is the lines to find, then the lines to add.
    for found, added in re.findall(r"((?:^[- ].*\n)+)((?:^\+.*\n)+)", diff.removeprefix(head), re.MULTILINE):
        old = re.sub(r"(?m)^.", "", found)[:-1]
        assert text.count(old) == 1, old
        text = text.replace(old, re.sub(r"(?m)^-.*\n|^[ +]", "", found + added)[:-1])
    path.write_text(text, encoding="utf-8")
