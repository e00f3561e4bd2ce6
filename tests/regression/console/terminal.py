"""Runs on a pseudo-terminal."""
import fcntl
import os
import pty
import re
import struct
import subprocess
import termios
from contextlib import suppress

from harness import CASE, FISSURA, execute

COMMAND = [FISSURA, CASE.parent / "errors/plate.xml"]
ERASE = "\r\033[K"


def on_terminal(*words, columns=80, kind="xterm"):
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
    text = b""
    os.environ["TERM"] = kind
    with subprocess.Popen([*COMMAND, *words], stdout=theirs, stderr=theirs) as process:
        os.close(theirs)
        with suppress(OSError):  # how Linux says that the other end has closed
            while more := os.read(ours, 4096):
                text += more
    os.close(ours)
    assert process.returncode == 0, text
    return text.decode().replace("\r\n", "\n")


def bars(text):
    return [bar for line in text.split("\n") for bar in line.split(ERASE)[:-1]]


def what_remains(text):
    lines = [line.split(ERASE)[-1] for line in text.split("\n")]
    return [line for line in lines if not line.startswith(("Time", "Peak memory")) and "warning: " not in line]


log = execute(*COMMAND).stdout
shown = on_terminal()
assert what_remains(shown) == what_remains(log), shown
pattern = r"\[(#*)\.*\] step (\d), iteration \d+, residual \d\.\de[-+]\d+(, \d:\d\d:\d\d left)?"
found = [re.fullmatch(pattern, bar) for bar in bars(shown)]
assert all(found) and {int(bar[2]) for bar in found} == set(range(5)), shown
assert all(bool(bar[3]) == (bar[2] != "0") for bar in found), "the time left is known from the second step on"
filled = [len(bar[1]) for bar in found]
assert filled == sorted(filled) and filled[0] == 0 and filled[-1] > 10
assert {len(bar) for bar in bars(on_terminal(columns=40))} == {39}
assert not bars(on_terminal(kind="dumb"))
assert on_terminal("--quiet", "Outputs/silence=peak_not_resolved") == ""
