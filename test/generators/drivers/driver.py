"""Runs openapi-python-client, and imports generated Python. Each task runs in a fork of one warm process."""

import importlib
import json
import os
import sys
import traceback
from pathlib import Path

import openapi_python_client
from openapi_python_client.config import Config, ConfigFile, MetaType
from openapi_python_client.parser.errors import ErrorLevel

for library in ["attrs", "dateutil.parser", "httpx", "urllib3", "pydantic.validate_call_decorator"]:
    importlib.import_module(library)


def generate(task):
    source, output = Path(task["input"]), Path(task["output"])
    config = Config.from_sources(ConfigFile(**task["options"]), MetaType.POETRY, source, "utf-8", True, output_path=output)
    problems = openapi_python_client.generate(config=config)
    # An unused media type or response is left out with a warning too, but its endpoint is still there.
    losses = [each for each in problems if each.level == ErrorLevel.ERROR or not is_partial(each)]
    if not losses:
        return {}
    return {"status": status_of(losses), "errors": [f"{each.header} {each.detail}" for each in losses]}


def status_of(losses):
    if any("ruff" in each.header for each in losses):
        return "broken"
    return "refused" if any(each.level == ErrorLevel.ERROR for each in losses) else "incomplete"


def is_partial(problem):
    return problem.header.lstrip().startswith("WARNING parsing") and "will not be generated" not in problem.header


def import_all(task):
    root = Path(task["output"])
    sys.path.insert(0, str(root))
    packages = [each.parent for each in root.glob("*/__init__.py") if each.parent.name != "test"]
    errors = [] if packages else ["no package was generated"]
    for file in sorted(file for package in packages for file in package.rglob("*.py")):
        parts = file.relative_to(root).with_suffix("").parts
        try:
            importlib.import_module(".".join(part for part in parts if part != "__init__"))
        except Exception as error:
            frames = [each for each in traceback.extract_tb(error.__traceback__) if each.filename.startswith(str(root))]
            place = f"{Path(frames[-1].filename).name}:{frames[-1].lineno}" if frames else file.name
            errors.append(f"{place}: {type(error).__name__}: {error}")
            break
    return {"status": "broken", "errors": errors} if errors else {}


def answer(task):
    try:
        return import_all(task) if task["task"] == "compile" else generate(task)
    except Exception as error:
        return {"status": "crashed", "errors": [f"{type(error).__name__}: {error}"]}


sys.dont_write_bytecode = True
for line in sys.stdin:
    if os.fork() == 0:
        print("\n@@answer", json.dumps(answer(json.loads(line))), flush=True)
        os._exit(0)
    if os.wait()[1] != 0:
        sys.exit(1)
