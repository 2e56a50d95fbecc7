"""Drives PumpBench from Python 3.8 or later. It needs nothing but the standard library.

    from pumpbench import PumpBench

    with PumpBench() as bench:
        sized = bench.size(flow=100, head=32, speed=2900, blades=6, output="a.pump")
        print(sized["d2_mm"])

Each command is a method, and each flag a keyword with _ for -. The answer is the command's JSON object, as a dict.
"""

import functools
import json
import os
import subprocess
import threading
import warnings
from pathlib import Path


class PumpBenchError(Exception):
    """A command has failed. exit is 1 if there is no solution, and 2 for bad input."""

    def __init__(self, message, exit=2, result=None):
        super().__init__(message)
        self.exit = exit
        self.result = result


class PumpBenchWarning(UserWarning):
    """A warning among the findings of a result."""


class PumpBench:
    """One running PumpBench.

    program: its start script; by default the one that this module came with.
    folder: where relative file names start; by default the present folder.
    warn: False keeps warnings out of Python's own. They stay in each result's "findings".
    """

    def __init__(self, program=None, folder=None, warn=True):
        script = "pumpbench.cmd" if os.name == "nt" else "pumpbench"
        program = program or Path(__file__).resolve().parent.parent / script
        self._warn = warn
        self._lock = threading.Lock()
        try:
            self._process = subprocess.Popen(
                [os.path.abspath(program) if os.path.exists(program) else str(program), "batch"],
                cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
        except OSError as failure:
            raise PumpBenchError(f"{program} cannot be started: {failure}") from failure

    def call(self, command, *arguments, **flags):
        """Runs a command. A flag that is True has no value, None and False leave it out, and a list is joined by commas."""
        words = [command] + [str(argument) for argument in arguments]
        for name, value in flags.items():
            flag = "--" + name.rstrip("_").replace("_", "-")
            if value is True:
                words.append(flag)
            elif isinstance(value, (list, tuple)):
                words.append(flag + "=" + ",".join(map(str, value)))
            elif value is not None and value is not False:
                words.append(f"{flag}={value}")
        answer = self._ask(words)
        if answer["exit"] != 0:
            raise PumpBenchError(answer["error"], answer["exit"], answer.get("result"))
        for finding in answer["result"].get("findings", []) if self._warn else []:
            if finding["severity"] != "info":
                warnings.warn(finding["message"], PumpBenchWarning, stacklevel=2)
        return answer["result"]

    def set(self, model, changes, **flags):
        """Changes attributes, given as a dict such as {"impeller.blades.wrapAngle": 120}. None clears one."""
        pairs = [f"{path}={'' if value is None else value}" for path, value in changes.items()]
        return self.call("set", model, *pairs, **flags)

    def close(self):
        """Ends the program."""
        try:
            self._process.stdin.close()
        except OSError:
            pass  # It has ended already.
        self._process.stdout.close()
        self._process.wait()

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return functools.partial(self.call, name.rstrip("_").replace("_", "-"))

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.close()

    def _ask(self, words):
        with self._lock:
            try:
                self._process.stdin.write(json.dumps(words) + "\n")
                self._process.stdin.flush()
                line = self._process.stdout.readline()
            except (OSError, ValueError):
                line = ""
            except KeyboardInterrupt:
                # The answer that is still to come would be taken for that of the next command.
                self._process.kill()
                raise
        if not line:
            raise PumpBenchError("PumpBench has ended, so it cannot answer.")
        return json.loads(line)
