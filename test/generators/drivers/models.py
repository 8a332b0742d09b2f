"""Builds generated Python models from values, and writes them back. Each task runs in a fork of one warm process."""

import importlib
import json
import os
import re
import sys
from pathlib import Path

for library in ["attrs", "dateutil.parser", "httpx", "urllib3", "pydantic.validate_call_decorator"]:
    importlib.import_module(library)


def folded(name):
    return re.sub(r"[^a-z0-9]", "", name.lower())


def answer(task):
    root = Path(task["output"])
    sys.path.insert(0, str(root))
    package = next(each.parent.name for each in root.glob("*/__init__.py") if each.parent.name != "test")
    models = vars(importlib.import_module(f"{package}.models"))
    classes = {folded(name): each for name, each in models.items() if hasattr(each, "from_dict")}
    # OpenAPI Generator's client turns a model into JSON. The other's models do that themselves.
    client = getattr(importlib.import_module(package), "ApiClient", None)
    write = client().sanitize_for_serialization if client else lambda model: model.to_dict()
    errors = []
    for name, values in task["values"].items():
        for value in values if folded(name) in classes else []:
            try:
                json.dumps(write(classes[folded(name)].from_dict(value)))
            except Exception as error:
                errors.append(f"{name}: {type(error).__name__}: {' '.join(str(error).split())[:300]}")
                break
    return {"status": "loses", "errors": errors} if errors else {}


sys.dont_write_bytecode = True
for line in sys.stdin:
    if os.fork() == 0:
        print("\n@@answer", json.dumps(answer(json.loads(line))), flush=True)
        os._exit(0)
    if os.wait()[1] != 0:
        sys.exit(1)
